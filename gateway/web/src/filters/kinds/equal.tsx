import type { Field, Filter } from '@/api/types';
import { isCheckbox, parseCell } from '@/fields/cells';
import { itemField } from '@/fields/computedResults';
import { compareNumbers } from '@/fields/filterValues';
import { kindOf } from '@/fields/registry';
import { TickInput } from '@/filters/choiceInputs';
import { type FilterInputProps, withNegative } from '@/filters/FilterKind';
import { WholeValueInput } from '@/filters/inputs';

function equals(cell: unknown, value: string, field: Field): boolean {
  const kind = kindOf(itemField(field));
  if (kind.equals) return kind.equals(cell, value);
  return typeof cell === 'number' ? compareNumbers(cell, value) === 0 : Boolean(cell) && String(cell) === value;
}

/** A filter holds a plain number, however the field displays it. */
function implies({ value }: Filter, field: Field): unknown {
  return kindOf(field).fromFilter?.(value) ?? parseCell(value, { ...field, number_separator: '' }, []);
}

function EqualInput(props: FilterInputProps) {
  return isCheckbox(itemField(props.field)) ? <TickInput {...props} /> : <WholeValueInput {...props} />;
}

export default withNegative(
  { type: 'equal', label: 'is', rank: 30, Input: EqualInput, typed: true, matches: equals, implies },
  'not_equal',
  'is not',
);
