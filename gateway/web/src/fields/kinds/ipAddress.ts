import { NetworkIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { plainText } from '@/fields/sharedTraits';

export default defineField<string | null>({
  ...plainText,
  type: 'ip_address',
  label: 'IP address',
  icon: NetworkIcon,
  rank: 20,
  empty: null,
  text: String,
  example: (field) => (field.ip_protocol === 'ipv6' ? '2001:db8::1' : '192.0.2.1'),
});
