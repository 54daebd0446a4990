import { PhoneIcon } from 'lucide-react';
import { random } from '@/fields/examples';
import { defineField } from '@/fields/FieldKind';
import { linkedText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...linkedText('tel:'),
  type: 'phone_number',
  label: 'Phone number',
  icon: PhoneIcon,
  rank: 19,
  entry: 'tel',
  example: () => '+1 555 0100',
  randomExample: () => `+1 555 ${1e6 + random(9e6)}`,
});
