import { CalendarClockIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { timeStamp } from '@/fields/sharedTraits';

export default defineField<string>({
  ...timeStamp,
  type: 'last_modified',
  label: 'Last modified',
  icon: CalendarClockIcon,
  rank: 25,
});
