import type { Field } from '@/api/types';
import { textOf } from '@/fields/cells';
import { storedLike } from '@/fields/results';
import { withNegative } from '@/filters/FilterKind';
import { TextFilterInput } from '@/filters/inputs';
import { includesText } from '@/ui/text';

/** The server looks in a number's plain digits, and in the displayed text of everything else. */
function searchedText(cell: unknown, field: Field): string {
  return storedLike(field).type === 'number' ? String(cell ?? '') : textOf(cell, field);
}

export default withNegative(
  {
    type: 'contains',
    label: 'contains',
    rank: 20,
    Input: TextFilterInput,
    matches: (cell, value, field) => includesText(searchedText(cell, field), value),
  },
  'contains_not',
  'does not contain',
);
