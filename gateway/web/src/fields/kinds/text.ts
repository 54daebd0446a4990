import { TypeIcon } from 'lucide-react';
import { randomText } from '@/fields/examples';
import { defineField } from '@/fields/FieldKind';
import { plainText } from '@/fields/sharedTraits';

export default defineField<string>({
  ...plainText,
  type: 'text',
  label: 'Text',
  icon: TypeIcon,
  rank: 1,
  labels: { text_default: 'Default text', text_max_length: 'Most characters' },
  matchesRows: true,
  example: () => 'Some text',
  randomExample: randomText,
});
