import { holdsAnyId, withNegative } from '@/filters/FilterKind';
import { OptionFilterInput, OptionsFilterInput } from '@/filters/inputs';

export default [
  ...withNegative(
    { type: 'single_select_equal', label: 'is', rank: 1, Input: OptionFilterInput, matches: holdsAnyId },
    'single_select_not_equal',
    'is not',
  ),
  ...withNegative(
    { type: 'single_select_is_any_of', label: 'is any of', rank: 2, Input: OptionsFilterInput, matches: holdsAnyId },
    'single_select_is_none_of',
    'is none of',
  ),
];
