export function quoted(name: string): string {
  return `'${name.replace(/['\\]/g, '\\$&')}'`;
}

export function lookupFormula(through: unknown, target: unknown): string {
  return through && target ? `lookup(${quoted(String(through))}, ${quoted(String(target))})` : '';
}
