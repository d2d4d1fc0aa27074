// Preloaded into a process, which then writes its CPU time and peak memory to descriptor 3 as it exits.
const { existsSync, readFileSync, writeSync } = require('node:fs');

if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    // On Linux, maxRSS starts from the size of the parent.
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    const kilobytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS;
    writeSync(3, JSON.stringify({ cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: kilobytes / 1024 }));
  });
}
