// The text that spreadsheets put on the clipboard: tabs between cells, and quotes around a cell that needs them.

export function toTsv(lines: string[][]): string {
  const quote = (cell: string) => (/[\t\r\n]|^"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return lines.map((cells) => cells.map(quote).join('\t')).join('\n');
}

export function fromTsv(text: string): string[][] {
  const body = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const lines: string[][] = [[]];
  for (const [, quoted, bare, end] of body.matchAll(/(?:"([^"]*(?:""[^"]*)*)"|([^\t\n]*))(\t|\n|$)/gy)) {
    lines.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare ?? '');
    if (end === '') break;
    if (end === '\n') lines.push([]);
  }
  return lines;
}
