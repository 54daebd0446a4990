import { CalendarPlusIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { timeStamp } from '@/fields/sharedTraits';

export default defineField<string>({
  ...timeStamp,
  type: 'created_on',
  label: 'Created on',
  icon: CalendarPlusIcon,
  rank: 24,
});
