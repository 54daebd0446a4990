import type { Field, Filter } from '@/api/types';
import { OptionInput, OptionsInput } from '@/filters/choiceInputs';
import { holdsAnyId, onlyNamed, withNegative } from '@/filters/FilterKind';

const common = {
  matches: holdsAnyId,
  implies: ({ value }: Filter, field: Field) => onlyNamed(field.select_options ?? [], value),
};

export default [
  ...withNegative(
    { type: 'single_select_equal', label: 'is', rank: 1, Input: OptionInput, ...common },
    'single_select_not_equal',
    'is not',
  ),
  ...withNegative(
    { type: 'single_select_is_any_of', label: 'is any of', rank: 2, Input: OptionsInput, ...common },
    'single_select_is_none_of',
    'is none of',
  ),
];
