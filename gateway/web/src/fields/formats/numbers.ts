import type { Field } from '@/api/types';
import { plural } from '@/ui/text';

// Numbers stay text throughout, since a float would lose digits.

const MARKS: Record<string, [thousands: string, decimal: string]> = {
  SPACE_COMMA: [' ', ','],
  SPACE_PERIOD: [' ', '.'],
  COMMA_PERIOD: [',', '.'],
  PERIOD_COMMA: ['.', ','],
};

export const MOST_DECIMAL_PLACES = 10;

/** A number that its field could hold only rounded. */
export class TooManyDecimals extends Error {
  /** @param places how many decimal places the number needs */
  constructor(
    readonly places: number,
    field: Field,
  ) {
    const held = Number(field.number_decimal_places ?? 0);
    super(`${field.name} takes ${held ? `at most ${plural(held, 'decimal place')}` : 'whole numbers only'}.`);
  }
}

function marksOf(field: Field): [thousands: string, decimal: string] {
  return MARKS[String(field.number_separator)] ?? ['', '.'];
}

export function formatNumber(value: string, field: Field): string {
  const [thousands, decimal] = marksOf(field);
  const [whole = '', fraction] = value.replace('-', '').split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? decimal + fraction : '');
  return `${value.startsWith('-') ? '-' : ''}${field.number_prefix ?? ''}${digits}${field.number_suffix ?? ''}`;
}

export function editableNumber(value: string, field: Field): string {
  return value.replace('.', marksOf(field)[1]);
}

/** Reads a number as the field displays it, or as people commonly write it. It never rounds. */
export function parseNumber(text: string, field: Field): string {
  const bare = [field.number_prefix, field.number_suffix]
    .reduce<string>(
      (rest, affix) => (typeof affix === 'string' && /[^\d.,]/.test(affix) ? rest.replace(affix.trim(), '') : rest),
      text,
    )
    .replace(/[\s\p{Sc}%]/gu, '');
  const grouped =
    marksOf(field)[1] === ',' ? /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ : /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
  const plain = (grouped.test(bare) ? bare.replaceAll(marksOf(field)[1] === ',' ? '.' : ',', '') : bare).replace(
    ',',
    '.',
  );
  if (!isDecimal(plain)) throw new Error(`“${text}” is not a number.`);
  const held = Number(field.number_decimal_places ?? 0);
  const needed = plain.split('.')[1]?.replace(/0+$/, '').length ?? 0;
  const number = roundDecimal(plain, Math.max(held, needed));
  if (number.startsWith('-') && field.number_negative === false)
    throw new Error(`${field.name} takes no negative numbers.`);
  if (needed > held) throw new TooManyDecimals(needed, field);
  return number;
}

export function isDecimal(text: string): boolean {
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text);
}

/** The number times 10 to the `places`, with halves rounded away from zero. */
function scaled(decimal: string, places: number): bigint {
  const [whole = '', fraction = ''] = decimal.replace(/^[+-]/, '').split('.');
  const size = (BigInt(whole + fraction.padEnd(places + 1, '0').slice(0, places + 1)) + 5n) / 10n;
  return decimal.startsWith('-') ? -size : size;
}

export function roundDecimal(decimal: string, places: number): string {
  const value = scaled(decimal, places);
  const digits = (value < 0n ? -value : value).toString().padStart(places + 1, '0');
  return (value < 0n ? '-' : '') + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}
