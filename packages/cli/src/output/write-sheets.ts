import type { Flags } from '../arguments/flags.ts';
import { print, screenWidth } from './console.ts';
import { formatOf } from './format.ts';
import { render } from './render.ts';
import type { Sheets } from './sheet.ts';
import { writeAtomically } from './write-atomically.ts';

/** Whether the rows go to a terminal, where a line of progress would get in their way. */
export const isOnScreen = ({ output }: Flags): boolean => output === undefined && Boolean(process.stdout.isTTY);

/** Writes rows in the format that the flags ask for: to the file of `--output`, whole or not at all, or else prints them. */
export async function writeSheets(sheets: Sheets, flags: Flags): Promise<void> {
  const chunks = render(sheets, formatOf(flags), flags.header, isOnScreen(flags) ? screenWidth() : Infinity);
  if (flags.output !== undefined) await writeAtomically(flags.output, chunks);
  else for await (const chunk of chunks) await print(chunk);
}
