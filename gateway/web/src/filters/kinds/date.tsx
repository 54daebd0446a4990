import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { Field, Filter } from '@/api/types';
import { dateValue, ISO_DAY, wallClock, zoneOf } from '@/fields/formats/dates';
import { type FilterInputProps, type FilterKind, withNegative } from '@/filters/FilterKind';
import { PausedText } from '@/filters/inputs';
import dayjs from '@/ui/dayjs';

// The value is ZONE?ARGUMENT?OPERATOR, where the operator names a day, week, month or year.

type Unit = 'day' | 'week' | 'month' | 'year';

interface Period {
  label: string;
  unit: Unit;
  offset: number;
  argument?: 'date' | 'number';
}

const PERIODS: Record<string, Period> = {
  exact_date: { label: 'the date', unit: 'day', offset: 0, argument: 'date' },
  today: { label: 'today', unit: 'day', offset: 0 },
  yesterday: { label: 'yesterday', unit: 'day', offset: -1 },
  tomorrow: { label: 'tomorrow', unit: 'day', offset: 1 },
};
for (const unit of ['week', 'month', 'year'] as const) {
  PERIODS[`this_${unit}`] = { label: `this ${unit}`, unit, offset: 0 };
  PERIODS[`one_${unit}_ago`] = { label: `last ${unit}`, unit, offset: -1 };
  PERIODS[`next_${unit}`] = { label: `next ${unit}`, unit, offset: 1 };
}
for (const unit of ['day', 'week', 'month', 'year'] as const) {
  PERIODS[`nr_${unit}s_ago`] = { label: `${unit}s ago`, unit, offset: -1, argument: 'number' };
  PERIODS[`nr_${unit}s_from_now`] = { label: `${unit}s from now`, unit, offset: 1, argument: 'number' };
}

function partsOf(value: string) {
  const [zone = '', argument = '', operator = ''] = value.split('?');
  return { zone: zone || 'UTC', argument, operator, period: PERIODS[operator] };
}

function PeriodInput({ field, filter, onChange }: FilterInputProps) {
  const { argument, operator, period } = partsOf(filter.value);
  const change = (nextArgument: string, nextOperator: string) =>
    onChange(`${zoneOf(field)}?${nextArgument}?${nextOperator}`);
  return (
    <Group gap={4} wrap="nowrap" grow>
      {period?.argument === 'number' && (
        <PausedText placeholder="Number" value={argument} onChange={(text) => change(text, operator)} />
      )}
      <NativeSelect
        size="xs"
        aria-label="Period"
        value={operator}
        onChange={(event) => change('', event.target.value)}
        data={[
          { value: '', label: 'Choose…', disabled: true },
          ...Object.entries(PERIODS).map(([value, { label }]) => ({ value, label })),
        ]}
      />
      {period?.argument === 'date' && (
        <TextInput
          size="xs"
          type="date"
          aria-label="Date"
          defaultValue={argument}
          onChange={(event) => change(event.target.value, operator)}
        />
      )}
    </Group>
  );
}

/** Days as YYYY-MM-DD, which sort as text: the cell's, today's, and the period's first and last. */
interface Days {
  day: string;
  today: string;
  first: string;
  last: string;
}

function dateFilter(type: string, label: string, rank: number, test: (days: Days) => boolean): FilterKind {
  return {
    type,
    label,
    rank,
    Input: PeriodInput,
    isOff(value) {
      const { period, argument } = partsOf(value);
      return !period || Boolean(period.argument && !argument);
    },
    matches(cell, value) {
      const { zone, argument, period } = partsOf(value);
      if (!cell || !period) return false;
      const today = wallClock(new Date().toISOString(), zone);
      const steps = period.offset * (period.argument === 'number' ? Number(argument) : 1);
      const inside = period.argument === 'date' ? dayjs.utc(argument) : today.add(steps, period.unit);
      const first = period.unit === 'week' ? inside.startOf('isoWeek') : inside.startOf(period.unit);
      return (
        inside.isValid() &&
        test({
          day: wallClock(String(cell), zone).format(ISO_DAY),
          today: today.format(ISO_DAY),
          first: first.format(ISO_DAY),
          last: first.add(1, period.unit).subtract(1, 'day').format(ISO_DAY),
        })
      );
    },
  };
}

/** The day that is named, or else today, which passes if it lies in the period. */
function impliedDay({ value }: Filter, field: Field): string | undefined {
  const { zone, argument, period } = partsOf(value);
  if (!period) return undefined;
  const now = wallClock(new Date().toISOString(), zone);
  const steps = period.unit === 'day' ? period.offset * (period.argument === 'number' ? Number(argument) : 1) : 0;
  const wall = period.argument === 'date' ? dayjs.utc(`${argument} 09:00`) : now.add(steps, 'day');
  return dateValue(wall, { ...field, date_force_timezone: zone });
}

export default [
  ...withNegative(
    { ...dateFilter('date_is', 'is', 1, ({ day, first, last }) => day >= first && day <= last), implies: impliedDay },
    'date_is_not',
    'is not',
  ),
  dateFilter('date_is_before', 'is before', 2, ({ day, first }) => day < first),
  dateFilter('date_is_on_or_before', 'is on or before', 2, ({ day, last }) => day <= last),
  dateFilter('date_is_after', 'is after', 2, ({ day, last }) => day > last),
  dateFilter('date_is_on_or_after', 'is on or after', 2, ({ day, first }) => day >= first),
  dateFilter(
    'date_is_within',
    'is between today and',
    2,
    ({ day, today, first, last }) => (day >= first || day >= today) && (day <= last || day <= today),
  ),
];
