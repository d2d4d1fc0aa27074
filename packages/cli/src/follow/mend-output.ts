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

/** Whether a line was cut short, rather than being a whole one that has only lost its line break. */
function isHalfRow(line: string, coming: string, savedTime?: number): boolean {
  if (`\n${coming}`.includes(`\n${line}`)) return true;
  const shape = line.replace(/\d/g, '0');
  const looksLikeRow = ROW_STARTS.some((start) => shape.startsWith(start) || start.startsWith(shape));
  if (savedTime === undefined || !looksLikeRow) return false;
  if (line.startsWith('{')) return !line.endsWith('}');
  const cells = line.split(',');
  // Even with all its cells, a row that is later than the saved state may lack digits.
  return cells.length < coming.split('\n', 1)[0].split(',').length || Date.parse(cells[0]) > savedTime;
}

/**
 * Before rows are appended to a file: removes the half row that a killed run has left at its end, and returns it.
 * Any other unfinished line is kept, and ended.
 * @param coming the lines that are about to be printed
 * @param savedTime the time of the latest bar in the state from which the run resumes
 */
export async function mendOutput(coming: string, savedTime?: number): Promise<string | undefined> {
  const descriptor = outputFile();
  if (descriptor === undefined) return undefined;
  const line = unfinishedLine(descriptor);
  if (line.length === 0) return undefined;
  if (!isAppending(descriptor) || !isHalfRow(line.toString(), coming, savedTime)) {
    await print('\n');
    return undefined;
  }
  ftruncateSync(descriptor, fstatSync(descriptor).size - line.length);
  return line.toString();
}
