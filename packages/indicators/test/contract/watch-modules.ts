import { onTestFinished, vi } from 'vitest';

/** Whether each module made from now on is valid. The engine does without one that is not, which would hide a fault. */
export function watchModules() {
  const { Module } = WebAssembly;
  const validities = [];
  const spy = vi.spyOn(WebAssembly, 'Module').mockImplementation(function Watched(bytes) {
    validities.push(WebAssembly.validate(bytes));
    return new Module(bytes);
  });
  onTestFinished(() => spy.mockRestore());
  return validities;
}
