import { AtSignIcon } from 'lucide-react';
import { randomTag } from '@/fields/examples';
import { defineField } from '@/fields/FieldKind';
import { linkedText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...linkedText('mailto:'),
  type: 'email',
  label: 'Email',
  icon: AtSignIcon,
  rank: 18,
  entry: 'email',
  matchesRows: true,
  example: () => 'ada@example.com',
  randomExample: () => `${randomTag()}@example.com`,
});
