import { CombineIcon } from 'lucide-react';
import { defineComputed } from '@/fields/computed';
import { lookupFormula } from '@/fields/formats/formulas';

export default defineComputed({
  type: 'rollup',
  label: 'Rollup',
  icon: CombineIcon,
  rank: 14,
  formulaOf(draft) {
    const list = lookupFormula(draft.through_field_name, draft.target_field_name);
    return list && draft.rollup_function ? `${draft.rollup_function}(${list})` : '';
  },
});
