import { AlignLeftIcon } from 'lucide-react';
import { randomText } from '@/fields/examples';
import { defineField } from '@/fields/FieldKind';
import { plainText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...plainText,
  type: 'long_text',
  label: 'Long text',
  icon: AlignLeftIcon,
  rank: 2,
  entry: 'multiline',
  matchesRows: true,
  example: () => 'Several\nlines',
  randomExample: randomText,
});
