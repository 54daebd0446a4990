import { CalendarIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { editableDate, formatDate, parseDate } from '@/fields/formats/dates';
import { DayPicker } from '@/fields/pickers/DayPicker';
import { isDate } from '@/fields/valueChecks';

export default defineField<string | null>({
  type: 'date',
  label: 'Date',
  icon: CalendarIcon,
  rank: 7,
  empty: null,
  holds: isDate,
  unique: true,
  text: (value, field) => formatDate(String(value), field),
  editText: (value, field) => editableDate(String(value), field),
  parse: parseDate,
  Picker: DayPicker,
  summaries: ['min', 'max', 'unique_count'],
  example: (field) => (field.date_include_time ? '2025-03-01T09:30:00Z' : '2025-03-01'),
});
