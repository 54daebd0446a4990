import { holdsAnyId, withNegative } from '@/filters/FilterKind';
import { PersonFilterInput } from '@/filters/inputs';

const common = { rank: 1, Input: PersonFilterInput, matches: holdsAnyId };

export default [
  ...withNegative(
    { ...common, type: 'multiple_collaborators_has', label: 'has' },
    'multiple_collaborators_has_not',
    'does not have',
  ),
  ...withNegative({ ...common, type: 'user_is', label: 'is' }, 'user_is_not', 'is not'),
];
