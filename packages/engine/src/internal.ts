// What Windrow's build links its own kernels with. It is no part of the API.
export { schedule } from './simd/schedule.ts';
