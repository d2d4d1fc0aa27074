// The last step in the build of a package of indicators, run in its folder.
import { writeHovers } from './write.ts';

await writeHovers('dist/index.js');
