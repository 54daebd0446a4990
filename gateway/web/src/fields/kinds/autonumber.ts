import { ListOrderedIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { quantity } from '@/fields/sharedTraits';

export default defineField<number | null>({
  ...quantity,
  type: 'autonumber',
  label: 'Autonumber',
  icon: ListOrderedIcon,
  rank: 22,
  empty: null,
  holds: Number.isInteger,
  text: String,
  face: (value) => ({ kind: 'text', text: String(value), numeric: true }),
  summaries: ['min', 'max'],
  example: () => 1,
});
