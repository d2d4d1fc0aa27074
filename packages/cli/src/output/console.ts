import { fstatSync, writeFileSync } from 'node:fs';
import { cannot, codeOf } from '@windrow/scan/internal';

/** Whoever read the output has gone, as `head` does. That is no fault. */
export class ClosedPipe extends Error {}

/** Text or its bytes. */
export type Chunk = string | Uint8Array;

function ignore(): void {}

/** A failed write reaches its callback, but without a listener it would also end the process with a stack trace. */
function tamed(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.off('error', ignore).on('error', ignore);
}

/** The descriptor of standard output, if it goes to a file. */
export function outputFile(): number | undefined {
  const { fd } = process.stdout;
  return fd !== undefined && fstatSync(fd).isFile() ? fd : undefined;
}

/** Writes to standard output, and resolves once the system has taken all of the chunk. */
export async function print(chunk: Chunk): Promise<void> {
  try {
    // To a file, `process.stdout` writes once and ignores how much was taken. `writeFileSync` goes on until all is.
    const file = outputFile();
    if (file !== undefined) return writeFileSync(file, chunk);
    await new Promise<void>((resolve, reject) => {
      tamed(process.stdout).write(chunk, (error) => (error ? reject(error) : resolve()));
    });
  } catch (error) {
    const isClosed = ['EPIPE', 'EOF', 'ECONNRESET'].includes(codeOf(error) ?? '');
    throw isClosed ? new ClosedPipe() : cannot('write to standard output', error);
  }
}

/** A pipe takes a write of up to this many bytes whole or not at all. */
const ATOMIC_WRITE = process.platform === 'linux' ? 4096 : 512;

/** Prints lines a few at a time, so that a process that is killed while a pipe is full leaves no half line in it. */
export async function printLines(lines: Buffer): Promise<void> {
  let rest = lines;
  while (rest.length > 0) {
    const end = rest.lastIndexOf('\n', ATOMIC_WRITE - 1) + 1 || rest.indexOf('\n') + 1 || rest.length;
    await print(rest.subarray(0, end));
    rest = rest.subarray(end);
  }
}

/** Writes the text as it is, control characters included. */
export function writeToStderr(text: string): void {
  tamed(process.stderr).write(text);
}

/** The user's text, such that it cannot break a line or steer the terminal. */
export const printable = (text: string): string => text.replace(/\s/g, ' ').replace(/\p{Cc}/gu, '\ufffd');

/** Writes one line to standard error. */
export function note(line: string): void {
  writeToStderr(`${printable(line)}\n`);
}

/** Writes what is worth knowing but is no fault, unless the run is quiet. */
export function remark({ quiet }: { quiet?: boolean }, line: string): void {
  if (!quiet) note(line);
}

/** How many characters fit on a line of standard output. */
export const screenWidth = (): number => (process.stdout.isTTY && process.stdout.columns) || Infinity;
