import { SigmaIcon } from 'lucide-react';
import { defineComputed } from '@/fields/computed';

export default defineComputed({
  type: 'formula',
  label: 'Formula',
  icon: SigmaIcon,
  rank: 12,
  formulaOf: (draft) => String(draft.formula ?? ''),
});
