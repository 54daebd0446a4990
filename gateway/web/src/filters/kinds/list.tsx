import { isBlank, isEmptyCell } from '@/fields/cells';
import { itemField, itemsOf } from '@/fields/computedResults';
import { OptionInput, PersonInput, TickInput } from '@/filters/choiceInputs';
import { type FilterInputProps, type FilterKind, holdsAnyId, withNegative } from '@/filters/FilterKind';
import boolean from './boolean';
import comparison from './comparison';
import contains from './contains';
import containsWord from './containsWord';
import date from './date';
import equal from './equal';
import length from './length';
import singleSelect from './singleSelect';

// A lookup's filters ask whether any of its items passes a filter for single values.

const SINGLE = [comparison, contains, containsWord, date, equal, length, singleSelect].flat();

/** By the single filter, the list's filter without its `has_`. */
const LIFTED: Record<string, string> = {
  contains: 'value_contains',
  contains_word: 'value_contains_word',
  higher_than: 'value_higher',
  higher_than_or_equal: 'value_higher_or_equal',
  lower_than: 'value_lower',
  lower_than_or_equal: 'value_lower_or_equal',
  date_is: 'date_equal',
  date_is_before: 'date_before',
  date_is_on_or_before: 'date_on_or_before',
  date_is_after: 'date_after',
  date_is_on_or_after: 'date_on_or_after',
  date_is_within: 'date_within',
};

function single(type: string): FilterKind {
  return SINGLE.find((kind) => kind.type === type) as FilterKind;
}

function anyItem(kind: FilterKind, type: string): FilterKind {
  return {
    ...kind,
    type,
    label: `any ${kind.label}`,
    matches: (cell, value, field) => itemsOf(cell).some((item) => kind.matches(item, value, itemField(field))),
  };
}

function anyAndNone(kind: FilterKind, name: string, negative = `not_${name}`): FilterKind[] {
  return withNegative(anyItem(kind, `has_${name}`), `has_${negative}`, `none ${kind.label}`);
}

/** By the items' type, where `equal` takes ids. */
const ID_INPUTS: Record<string, typeof OptionInput> = {
  single_select: OptionInput,
  multiple_select: OptionInput,
  multiple_collaborators: PersonInput,
};

function EqualInput(props: FilterInputProps) {
  const Input = ID_INPUTS[itemField(props.field).type] ?? (single('equal').Input as typeof OptionInput);
  return <Input {...props} />;
}

const equalItem: FilterKind = {
  ...single('equal'),
  Input: EqualInput,
  matches: (item, value, field) => (field.type in ID_INPUTS ? holdsAnyId : single('equal').matches)(item, value, field),
};

export default [
  ...Object.entries(LIFTED).flatMap(([type, name]) => anyAndNone(single(type), name)),
  ...anyAndNone(equalItem, 'value_equal'),
  ...anyAndNone(
    { ...single('single_select_is_any_of'), label: 'is one of' },
    'any_select_option_equal',
    'none_select_option_equal',
  ),
  ...anyAndNone(
    { type: 'empty', label: 'is empty', rank: 80, matches: (item, _value, field) => isEmptyCell(item, field) },
    'empty_value',
  ),
  anyItem(single('length_is_lower_than'), 'has_value_length_is_lower_than'),
  {
    Input: TickInput,
    initial: '1',
    type: 'has_all_values_equal',
    label: 'all are',
    rank: 35,
    matches: (cell, value) => !isBlank(cell) && itemsOf(cell).every((item) => boolean.matches(item, value)),
  },
] satisfies FilterKind[];
