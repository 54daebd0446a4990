import { UserPlusIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { type Person, rowAuthor } from '@/fields/sharedTraits';

export default defineField<Person | null>({
  ...rowAuthor,
  type: 'created_by',
  label: 'Created by',
  icon: UserPlusIcon,
  rank: 26,
});
