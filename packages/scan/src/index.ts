export type { Notice, ScanOptions, ScanProgress, ScanResult, ScanSummary } from './options.ts';
export { type ScanWorker, startWorker, type WorkerOptions } from './queue/start-worker.ts';
export { scan } from './scan.ts';
