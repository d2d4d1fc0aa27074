#!/usr/bin/env node
// The manifest names the CommonJS build of this file, which Node starts sooner than the ES module.
import { main } from './main.ts';

main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
