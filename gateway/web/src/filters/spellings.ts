import type { Field } from '@/api/types';
import { itemField } from '@/fields/computedResults';
import type { Spelling } from '@/fields/FieldKind';
import { isNumber, readNumber, strip, wholeNumber } from '@/fields/filterValues';
import { isDecimal } from '@/fields/formats/numbers';
import { kindOf } from '@/fields/registry';

const TEXT: Spelling = { fits: () => true, wanted: 'text' };

export const COUNT: Spelling = {
  fits: (value) => !Number.isNaN(wholeNumber(value)),
  wanted: 'a whole number',
  placeholder: 'Number',
  read: readNumber,
};

/** For a filter that compares a cell's whole value. */
export function wholeSpelling(filtered: Field): Spelling {
  const field = itemField(filtered);
  return kindOf(field).filterSpelling?.(field) ?? TEXT;
}

/** For a filter that looks inside a cell. */
export function partSpelling(filtered: Field): Spelling {
  const field = itemField(filtered);
  return kindOf(field).partSpelling?.(field) ?? TEXT;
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
