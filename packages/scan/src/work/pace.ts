import type { ScanProgress } from '../options.ts';
import { type Batch, sizeOf } from './batches.ts';

/** Opening a file and finding its layout takes about as long as reading this many bytes. */
const BYTES_PER_FILE = 100_000;

const workIn = (files: number, bytes: number) => bytes + files * BYTES_PER_FILE;

/** Counts the files that are done, and estimates the time that is left. */
export class Pace {
  progress: ScanProgress;
  /** When the clock started, and the work that was done by then. */
  private start?: { time: number; work: number };

  constructor(files: Batch) {
    this.progress = { files: files.length, filesDone: 0, bytes: sizeOf(files), bytesDone: 0 };
  }

  /** @param wasDone whether an earlier scan did the batch, which then says nothing about the speed */
  add(batch: Batch, wasDone = false): void {
    const { files, bytes } = this.progress;
    const filesDone = this.progress.filesDone + batch.length;
    const bytesDone = this.progress.bytesDone + sizeOf(batch);
    const now = { time: performance.now() / 1000, work: workIn(filesDone, bytesDone) };
    // The first batch includes the time to start.
    if (!this.start || wasDone) this.start = now;
    const speed = (now.work - this.start.work) / (now.time - this.start.time);
    const secondsLeft = speed > 0 ? (workIn(files, bytes) - now.work) / speed : undefined;
    this.progress = { files, filesDone, bytes, bytesDone, secondsLeft };
  }
}
