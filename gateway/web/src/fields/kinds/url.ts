import { LinkIcon } from 'lucide-react';
import { randomTag } from '@/fields/examples';
import { defineField } from '@/fields/FieldKind';
import { linkedText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...linkedText(''),
  type: 'url',
  label: 'URL',
  icon: LinkIcon,
  rank: 17,
  entry: 'url',
  matchesRows: true,
  example: () => 'https://example.com',
  randomExample: () => `https://example.com/${randomTag()}`,
});
