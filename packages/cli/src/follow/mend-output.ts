import { closeSync, constants, existsSync, fstatSync, ftruncateSync, openSync, readFileSync, readSync } from 'node:fs';
import { outputFile, print } from '../output/console.ts';

/** No row is longer than this. */
const LONGEST_ROW = 1 << 20;

/** What follows the last line break of a file that is open for writing only. Linux lets it be opened again to read. */
function unfinishedLine(descriptor: number): Buffer {
  try {
    const { size } = fstatSync(descriptor);
    const tail = Buffer.alloc(Math.min(size, LONGEST_ROW));
    const reading = openSync(`/dev/fd/${descriptor}`, 'r');
    try {
      readSync(reading, tail, 0, tail.length, size - tail.length);
    } finally {
      closeSync(reading);
    }
    return tail.subarray(tail.lastIndexOf('\n') + 1);
  } catch {
    return Buffer.alloc(0);
  }
}

/** Whether each write goes to the file's end, as after `>>`. If not, shortening the file would leave a hole in it. */
function isAppending(descriptor: number): boolean {
  const info = `/proc/self/fdinfo/${descriptor}`;
  const flags = existsSync(info) ? /^flags:\s*(\d+)/m.exec(readFileSync(info, 'utf8'))?.[1] : undefined;
  return (Number.parseInt(flags ?? '0', 8) & constants.O_APPEND) !== 0;
}

const ROW_STARTS = ['0000-00-00T00:00:00.000Z,', '{"time":"0000-00-00T00:00:00.000Z",', 'time,'];

/** Whether a line is a row of this command that was cut short, and not a whole one that has only lost its line break. */
function isHalfRow(line: string, columns: number, savedTime = -Infinity): boolean {
  const shape = line.replace(/\d/g, '0');
  if (!ROW_STARTS.some((start) => shape.startsWith(start) || start.startsWith(shape))) return false;
  if (line.startsWith('{')) return !line.endsWith('}');
  const cells = line.split(',');
  // The last number may lack digits. A row that is later than the saved state was never known to be whole.
  return cells.length < columns || !(Date.parse(cells[0]) <= savedTime);
}

/**
 * Before rows are appended to a file: removes the half row that a killed run has left at its end, and returns it.
 * Any other unfinished line is kept, and ended.
 * @param savedTime the time of the latest row that the state knows of
 */
export async function mendOutput(columns: number, savedTime?: number): Promise<string | undefined> {
  const descriptor = outputFile();
  if (descriptor === undefined) return undefined;
  const line = unfinishedLine(descriptor);
  if (line.length === 0) return undefined;
  if (!isAppending(descriptor) || !isHalfRow(line.toString(), columns, savedTime)) {
    await print('\n');
    return undefined;
  }
  ftruncateSync(descriptor, fstatSync(descriptor).size - line.length);
  return line.toString();
}
