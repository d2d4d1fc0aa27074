import { GAP_SCAN } from './gap-scan.ts';

// Declared here because the package is typed against no particular host.
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { a: Compiled } };
};

export type Compiled = (...args: number[]) => number;
export type Instantiate = (code: string) => Compiled;

/** Memory for columns. It never grows. If it belongs to WebAssembly, SIMD twins can run on it. */
export interface Workspace {
  buffer: ArrayBuffer;
  instantiate?: Instantiate;
  scan?: Compiled;
}

export const plainWorkspace = (length: number): Workspace => ({ buffer: new ArrayBuffer(8 * length) });

/** Room for `length` numbers, in WebAssembly memory if the host allows it. */
export function fastWorkspace(length: number): Workspace {
  try {
    const memory = new WebAssembly.Memory({ initial: (length >> 13) + 1 });
    const instances: Record<string, Compiled> = {};
    const instantiate = (code: string) => {
      instances[code] ??= new WebAssembly.Instance(
        new WebAssembly.Module(Uint8Array.from(code.match(/../g) as string[], (byte) => Number(`0x${byte}`))),
        { a: { a: memory } },
      ).exports.a;
      return instances[code];
    };
    return { buffer: memory.buffer, instantiate, scan: instantiate(GAP_SCAN) };
  } catch {
    // The host has no WebAssembly or no SIMD, or its content policy forbids them.
    return plainWorkspace(length);
  }
}
