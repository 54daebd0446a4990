import { PersonInput } from '@/filters/choiceInputs';
import { type FilterKind, holdsAnyId, onlyNamed, withNegative } from '@/filters/FilterKind';

const common = { rank: 1, Input: PersonInput, matches: holdsAnyId };

const implies: FilterKind['implies'] = ({ value }, _field, members) => {
  const people = members.map(({ user_id, name }) => ({ id: user_id, name }));
  return [onlyNamed(people, value) ?? []].flat();
};

export default [
  ...withNegative(
    { ...common, type: 'multiple_collaborators_has', label: 'has', implies },
    'multiple_collaborators_has_not',
    'does not have',
  ),
  ...withNegative({ ...common, type: 'user_is', label: 'is' }, 'user_is_not', 'is not'),
];
