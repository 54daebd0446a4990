import type { Field } from '@/api/types';
import { itemField } from '@/fields/computedResults';
import { isNumber, plainAddress, plainUuid, strip, wholeNumber } from '@/fields/filterValues';
import { formatDuration, parseDuration } from '@/fields/formats/durations';
import { editableNumber, isDecimal, parseNumber } from '@/fields/formats/numbers';

/** How people write a filter's value, which is saved in the one form that the server reads. */
export interface Spelling {
  /** Whether the server can read a saved value. */
  fits(value: string): boolean;
  /** What the value has to be, to end the sentence "… is not". */
  wanted: string;
  /** Reads typed text as a cell would, or throws. */
  read?(text: string): string;
  show?(value: string): string;
  placeholder?: string;
}

const TEXT: Spelling = { fits: () => true, wanted: 'text' };
const QUANTITIES = ['number', 'rating', 'autonumber'];

/** A bound need not be a number that the field could hold. */
function readNumber(text: string, field?: Field): string {
  const roomy = { ...field, number_decimal_places: text.length, number_negative: true } as Field;
  return parseNumber(text, roomy).replace(/\.?0*$/, '');
}

function number(field: Field): Spelling {
  return {
    fits: isNumber,
    wanted: 'a number',
    read: (text) => readNumber(text, field),
    show: (value) => editableNumber(value, field),
  };
}

function duration(field: Field): Spelling {
  return {
    fits: isNumber,
    wanted: `a duration like ${formatDuration(5400, field)}`,
    placeholder: String(field.duration_format),
    read: (text) => String(parseDuration(text, field)),
    show(seconds) {
      // The field's format may round, and the box must show what applies.
      const shown = formatDuration(Number(seconds), field);
      return parseDuration(shown, field) === Number(seconds) ? shown : `${seconds}s`;
    },
  };
}

export const COUNT: Spelling = {
  fits: (value) => !Number.isNaN(wholeNumber(value)),
  wanted: 'a whole number',
  placeholder: 'Number',
  read: readNumber,
};

/** For a filter that compares a cell's whole value. */
export function wholeSpelling(filtered: Field): Spelling {
  const field = itemField(filtered);
  if (QUANTITIES.includes(field.type)) return number(field);
  if (field.type === 'duration') return duration(field);
  if (field.type === 'uuid') return { fits: (value) => Boolean(plainUuid(value)), wanted: 'a whole UUID' };
  if (field.type === 'ip_address')
    return { fits: (value) => Boolean(plainAddress(value)), wanted: 'a whole IP address' };
  return TEXT;
}

/** For a filter that looks inside a cell. A number is searched by its plain digits, in which zeros count. */
export function partSpelling(filtered: Field): Spelling {
  const field = itemField(filtered);
  if (!QUANTITIES.includes(field.type)) return TEXT;
  const show = (value: string) => editableNumber(value, field);
  const fits = (value: string) => /^-?\d*\.?\d*$/.test(value);
  return {
    fits,
    wanted: 'part of a number',
    show,
    read(text) {
      const digits = text.replace(show('.'), '.');
      return fits(digits) && show(digits) === text ? digits : readNumber(text, field);
    },
  };
}

/** What to save for typed text. Text that cannot be read is saved as it is, so that it stays on screen with its reason. */
export function savedValue(text: string, spelling: Spelling): string {
  try {
    return (text.trim() && spelling.read?.(text.trim())) || text;
  } catch {
    return text;
  }
}

export function shownValue(value: string, { fits, show }: Spelling): string {
  return show && fits(value) && (isDecimal(value) || !isNumber(value)) && value ? show(value) : value;
}

/** Why the server cannot use a saved value, if it cannot. */
export function problemWith(value: string, spelling: Spelling): string | undefined {
  if (!strip(value) || spelling.fits(strip(value))) return undefined;
  return spelling.fits(savedValue(value, spelling))
    ? `“${value}” was saved as text, and not as ${spelling.wanted}. Type it again.`
    : `“${value}” is not ${spelling.wanted}.`;
}
