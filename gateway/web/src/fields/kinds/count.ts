import { CalculatorIcon } from 'lucide-react';
import { defineComputed } from '@/fields/computed';

export default defineComputed({
  type: 'count',
  label: 'Count',
  icon: CalculatorIcon,
  rank: 15,
});
