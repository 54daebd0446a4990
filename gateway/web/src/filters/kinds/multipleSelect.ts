import { holdsAnyId, onlyNamed, withNegative } from '@/filters/FilterKind';
import { OptionsFilterInput } from '@/filters/inputs';

export default withNegative(
  {
    type: 'multiple_select_has',
    label: 'has any of',
    rank: 1,
    Input: OptionsFilterInput,
    matches: holdsAnyId,
    implies: ({ value }, field) => [onlyNamed(field.select_options ?? [], value) ?? []].flat(),
  },
  'multiple_select_has_not',
  'has none of',
);
