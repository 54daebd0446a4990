import { AlignLeftIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { plainText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...plainText,
  type: 'long_text',
  label: 'Long text',
  icon: AlignLeftIcon,
  rank: 2,
  entry: 'multiline',
  example: () => 'Several\nlines',
});
