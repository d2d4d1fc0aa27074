/** Letters that Unicode does not take apart into a plain letter and an accent. */
const LETTERS: Record<string, string> = { ı: 'i', đ: 'd', Đ: 'D', ł: 'l', Ł: 'L', ø: 'o', Ø: 'O', ß: 'ss' };

/** Text without accents, and with full-width letters and digits as ordinary ones. */
export function withoutAccents(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ıđĐłŁøØß]/g, (letter) => LETTERS[letter])
    .normalize();
}
