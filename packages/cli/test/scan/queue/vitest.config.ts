import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import workspace from '../../../../../vitest.config.ts';

export default defineConfig({
  plugins: workspace.plugins,
  resolve: workspace.resolve,
  test: {
    root: fileURLToPath(new URL('.', import.meta.url)),
    include: ['*.queue.ts'],
    // These tests mostly wait, for locks and heartbeats to run out.
    maxWorkers: 3,
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000, interval: 10 } },
  },
});
