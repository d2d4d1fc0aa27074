import type { Job, Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Address } from './address.ts';
import { connect, within } from './connect.ts';
import { HEARTBEAT, type JobData, type JobResult, KEEP_SECONDS, QUEUE } from './protocol.ts';

/** A job, and its place among those of its scan. */
export interface Posting {
  id: string;
  data: JobData;
  index: number;
}

/** The lowest of BullMQ's priorities. */
const LAST = 2 ** 21 - 1;

/** The queue as a scan sees it. Every call gives up if Redis does not answer in time. */
export class JobBoard {
  private constructor(
    private readonly queue: Queue<JobData, JobResult>,
    private readonly redis: Redis,
    private readonly address: Address,
    private readonly patience: number,
  ) {}

  /** @param patience in milliseconds */
  static async open(address: Address, patience: number): Promise<JobBoard> {
    const { bullmq, redis } = await connect(address);
    // BullMQ logs each result as an event, and nothing here reads those.
    const queue = new bullmq.Queue(QUEUE, { connection: redis, streams: { events: { maxLen: 10 } } });
    queue.on('error', () => {});
    return new JobBoard(queue, redis, address, patience);
  }

  /** Adds the jobs that are not there yet. Each one's place is its priority, so a short scan need not wait out a long one. */
  async post(postings: readonly Posting[]): Promise<void> {
    const kept = { age: KEEP_SECONDS };
    const jobs = postings.map(({ id, data, index }) => ({
      name: 'scan',
      data,
      opts: { jobId: id, priority: Math.min(index + 1, LAST), removeOnComplete: kept, removeOnFail: kept },
    }));
    await this.ask(this.queue.addBulk(jobs));
  }

  find(postings: readonly Posting[]): Promise<(Job<JobData, JobResult> | undefined)[]> {
    return this.ask(Promise.all(postings.map(({ id }) => this.queue.getJob(id))));
  }

  /** Removes jobs, but for those that a worker is doing. */
  async remove(postings: readonly Posting[]): Promise<void> {
    await this.ask(Promise.all(postings.map(({ id }) => this.queue.remove(id))));
  }

  async hasWorker(): Promise<boolean> {
    return (await this.ask(this.redis.exists(HEARTBEAT))) > 0;
  }

  close(): void {
    this.redis.disconnect();
  }

  private async ask<Answer>(step: Promise<Answer>): Promise<Answer> {
    try {
      return await within(this.patience, step);
    } catch (error) {
      const { shown, explain } = this.address;
      throw new Error(`Redis at ${shown} failed: ${explain(error)}. The same scan will resume from here.`);
    }
  }
}
