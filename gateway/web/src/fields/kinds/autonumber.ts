import { ListOrderedIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';

export default defineField<number | null>({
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
