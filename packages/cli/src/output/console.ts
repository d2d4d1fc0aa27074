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

/** Writes to standard output, and resolves once the system has taken the chunk. */
export function print(chunk: Chunk): Promise<void> {
  return new Promise((resolve, reject) => {
    tamed(process.stdout).write(chunk, (error) => {
      if (!error) return resolve();
      const closed = ['EPIPE', 'EOF', 'ECONNRESET'].includes(codeOf(error) ?? '');
      reject(closed ? new ClosedPipe() : cannot('write to standard output', error));
    });
  });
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

/** How many characters fit on a line of standard output. */
export const screenWidth = (): number => (process.stdout.isTTY && process.stdout.columns) || Infinity;

/** A count with thousands marks and its noun: "5,105 bars". */
export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
