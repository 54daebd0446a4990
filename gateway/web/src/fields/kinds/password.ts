import { KeyRoundIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { isText } from '@/fields/valueChecks';

const MASK = '••••••••';

/** A reply says only `true`, that there is a password. Writing `true` leaves it as it is. */
export default defineField<string | true | null>({
  type: 'password',
  label: 'Password',
  icon: KeyRoundIcon,
  rank: 21,
  empty: null,
  holds: (value) => value === true || isText(value),
  entry: 'password',
  sortable: () => false,
  text: () => MASK,
  editText: (value) => (value === true ? MASK : String(value)),
  parse: (text) => (text === MASK ? true : text.replace(MASK, '')),
  example: () => 'correct horse',
});
