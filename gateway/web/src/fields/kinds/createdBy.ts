import { UserPlusIcon } from 'lucide-react';
import type { Person } from '@/api/types';
import { defineField } from '@/fields/FieldKind';
import { rowAuthor } from '@/fields/sharedTraits';

export default defineField<Person | null>({
  ...rowAuthor,
  type: 'created_by',
  label: 'Created by',
  icon: UserPlusIcon,
  rank: 26,
  decidesRowAccess: true,
});
