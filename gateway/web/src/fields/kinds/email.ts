import { AtSignIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { linkedText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...linkedText('mailto:'),
  type: 'email',
  label: 'Email',
  icon: AtSignIcon,
  rank: 18,
  entry: 'email',
  example: () => 'ada@example.com',
});
