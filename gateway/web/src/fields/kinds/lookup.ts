import { TextSearchIcon } from 'lucide-react';
import { defineComputed } from '@/fields/computed';
import { lookupFormula } from '@/fields/formats/formulas';

export default defineComputed({
  type: 'lookup',
  label: 'Lookup',
  icon: TextSearchIcon,
  rank: 13,
  formulaOf: (draft) => lookupFormula(draft.through_field_name, draft.target_field_name),
});
