import { LinkIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { linkedText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...linkedText(''),
  type: 'url',
  label: 'URL',
  icon: LinkIcon,
  rank: 17,
  entry: 'url',
  example: () => 'https://example.com',
});
