import { UserPenIcon } from 'lucide-react';
import type { Person } from '@/api/types';
import { defineField } from '@/fields/FieldKind';
import { rowAuthor } from '@/fields/sharedTraits';

export default defineField<Person | null>({
  ...rowAuthor,
  type: 'last_modified_by',
  label: 'Last modified by',
  icon: UserPenIcon,
  rank: 27,
});
