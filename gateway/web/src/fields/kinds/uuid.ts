import { FingerprintIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { isText } from '@/fields/valueChecks';

export default defineField<string>({
  type: 'uuid',
  label: 'UUID',
  icon: FingerprintIcon,
  rank: 23,
  empty: '',
  holds: isText,
  text: String,
  example: () => '3f2b8c1e-7a54-4d09-9c3e-5b1f0a6d2e47',
});
