import { TimerIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { formatDuration, parseDuration } from '@/fields/formats/durations';

export default defineField<number | null>({
  type: 'duration',
  label: 'Duration',
  icon: TimerIcon,
  rank: 16,
  empty: null,
  holds: Number.isFinite,
  unique: true,
  text: (seconds, field) => formatDuration(Number(seconds), field),
  face: (seconds, field) => ({ kind: 'text', text: formatDuration(Number(seconds), field), numeric: true }),
  parse: parseDuration,
  summaries: ['sum', 'min', 'max', 'unique_count'],
  example: () => 3600,
});
