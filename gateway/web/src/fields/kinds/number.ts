import { HashIcon } from 'lucide-react';
import { defineField } from '@/fields/FieldKind';
import { editableNumber, formatNumber, isDecimal, parseNumber, roundDecimal } from '@/fields/formats/numbers';
import { NUMBER_SUMMARIES } from '@/fields/sharedTraits';
import { isText } from '@/fields/valueChecks';

export default defineField<string | null>({
  type: 'number',
  label: 'Number',
  icon: HashIcon,
  rank: 3,
  empty: null,
  holds: (value) => isText(value) && isDecimal(value),
  entry: 'decimal',
  unique: true,
  text: (value, field) => formatNumber(String(value), field),
  editText: (value, field) => editableNumber(String(value), field),
  face: (value, field) => ({ kind: 'text', text: formatNumber(String(value), field), numeric: true }),
  parse: parseNumber,
  summaries: NUMBER_SUMMARIES,
  example: (field) => roundDecimal('42', Number(field.number_decimal_places ?? 0)),
});
