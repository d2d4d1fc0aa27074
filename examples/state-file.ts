import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

export const load = (file: string): unknown => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

/** The state is written beside the file and then renamed, so that a crash cannot leave half of it. */
export function save(file: string, state: unknown): void {
  writeFileSync(`${file}.new`, JSON.stringify(state));
  renameSync(`${file}.new`, file);
}
