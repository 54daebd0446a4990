import { TypeIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { plainText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...plainText,
  type: 'text',
  label: 'Text',
  icon: TypeIcon,
  rank: 1,
  example: () => 'Some text',
});
