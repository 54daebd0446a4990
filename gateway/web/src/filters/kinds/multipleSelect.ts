import { OptionsInput } from '@/filters/choiceInputs';
import { holdsAnyId, onlyNamed, withNegative } from '@/filters/FilterKind';

export default withNegative(
  {
    type: 'multiple_select_has',
    label: 'has any of',
    rank: 1,
    Input: OptionsInput,
    matches: holdsAnyId,
    implies: ({ value }, field) => [onlyNamed(field.select_options ?? [], value) ?? []].flat(),
  },
  'multiple_select_has_not',
  'has none of',
);
