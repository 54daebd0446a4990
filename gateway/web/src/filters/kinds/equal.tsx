import type { Field, Filter } from '@/api/types';
import { parseCell } from '@/fields/cells';
import { itemField } from '@/fields/computedResults';
import { compareNumbers, plainAddress, plainUuid, yesOrNo } from '@/fields/filterValues';
import { TickInput } from '@/filters/choiceInputs';
import { type FilterInputProps, withNegative } from '@/filters/FilterKind';
import { WholeValueInput } from '@/filters/inputs';

function equals(cell: unknown, value: string, field: Field): boolean {
  const { type } = itemField(field);
  if (type === 'boolean') return Boolean(cell) === yesOrNo(value);
  if (typeof cell === 'number' || type === 'number') return compareNumbers(cell, value) === 0;
  const plain = { uuid: plainUuid, ip_address: plainAddress }[type] ?? String;
  return Boolean(cell) && plain(String(cell)) === plain(value);
}

/** A filter holds a plain number, and a duration in seconds, however the field displays them. */
function implies({ value }: Filter, field: Field): unknown {
  return field.type === 'duration' ? Number(value) : parseCell(value, { ...field, number_separator: '' }, []);
}

function EqualInput(props: FilterInputProps) {
  return itemField(props.field).type === 'boolean' ? <TickInput {...props} /> : <WholeValueInput {...props} />;
}

export default withNegative(
  { type: 'equal', label: 'is', rank: 30, Input: EqualInput, typed: true, matches: equals, implies },
  'not_equal',
  'is not',
);
