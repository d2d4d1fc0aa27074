import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { isPackageSource, transformSource } from './tooling/build/transform-source.ts';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  plugins: [
    {
      name: 'windrow',
      enforce: 'pre',
      transform: (code, id) => (isPackageSource(id) ? transformSource(code, id) : undefined),
    },
  ],
  resolve: {
    // Tests import packages by their public names and get the source.
    alias: [
      { find: /^@windrow\/testkit\/(.+)$/, replacement: path('tooling/testkit/src/$1.ts') },
      { find: /^@windrow\/([\w-]+)\/(.+)$/, replacement: path('packages/$1/src/$2.ts') },
      { find: /^@windrow\/([\w-]+)$/, replacement: path('packages/$1/src/index.ts') },
      { find: /^windrow\/(.+)$/, replacement: path('packages/windrow/src/$1.ts') },
      { find: /^windrow$/, replacement: path('packages/windrow/src/index.ts') },
    ],
  },
  test: {
    isolate: false,
    // `ONLY` can leave a contract file with nothing to test.
    passWithNoTests: Boolean(process.env.ONLY),
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'simd', include: ['{packages/*,tooling/*,examples}/test/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'no-wasm',
          include: ['packages/{engine,rolling,indicators,talib,moving-averages,finmath,signals}/test/**/*.test.ts'],
          setupFiles: ['tooling/testkit/src/remove-webassembly.ts'],
          env: { WINDROW_TEST_WITHOUT_WASM: '1' },
        },
      },
    ],
  },
});
