// The checks by which field types know their own cells.

export function isText(value: unknown): value is string {
  return typeof value === 'string';
}

export function isDate(value: unknown): boolean {
  return isText(value) && /^[+-]?\d{4,}-\d\d-\d\d(T|$)/.test(value) && !Number.isNaN(Date.parse(value));
}

export function having(...keys: string[]) {
  return (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && keys.every((key) => key in value);
}

export function listOf(isItem: (item: unknown) => boolean) {
  return (value: unknown): boolean => Array.isArray(value) && value.every(isItem);
}
