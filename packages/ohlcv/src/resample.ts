export { type ResampleOptions, resample } from '@windrow/bars';
