const row = (cells: string[]) => `| ${cells.join(' | ')} |`;

/** A Markdown table. */
export const table = (header: string[], rows: string[][]): string =>
  [header, header.map(() => '---'), ...rows].map(row).join('\n');
