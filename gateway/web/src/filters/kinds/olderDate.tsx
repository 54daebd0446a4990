import type { Field } from '@/api/types';
import { strip } from '@/fields/filterValues';
import {
  around,
  type Days,
  dayNamed,
  dayOf,
  hasOffset,
  instantAt,
  isoDay,
  later,
  oneDay,
  reachedFrom,
  readMoment,
  sideOf,
  todayIn,
  type Unit,
} from '@/filters/dates/days';
import { DayInput, StepsInput } from '@/filters/dates/inputs';
import { countIn, zoneMeant } from '@/filters/dates/periods';
import { type FilterInputProps, type FilterKind, withNegative } from '@/filters/FilterKind';

// The date filters that only the API makes. Their value is ZONE?ARGUMENT, by default in the field's zone.

type Test = (cell: string, argument: string, zone: string) => boolean;

function partsOf(value: string, field: Field) {
  const start = value.slice(0, value.indexOf('?') + 1);
  const zone = zoneMeant(strip(start.slice(0, -1)), field, String(field.date_force_timezone ?? 'UTC'));
  return { start, zone, argument: strip(value.slice(start.length)) };
}

function older(type: string, label: string, Argument: typeof DayInput, test: Test): FilterKind {
  return {
    type,
    label,
    rank: 3,
    unlisted: true,
    Input({ field, filter, onChange }: FilterInputProps) {
      const { start, zone, argument } = partsOf(filter.value, field);
      return <Argument value={argument} zone={zone} onChange={(next) => onChange(start + next)} />;
    },
    isOff(value, field) {
      const { zone, argument } = partsOf(value, field);
      return zone !== undefined && !argument;
    },
    matches(cell, value, field) {
      const { zone, argument } = partsOf(value, field);
      return Boolean(cell) && zone !== undefined && test(String(cell), argument, zone);
    },
  };
}

/** Compares instants if both the cell and the argument have a time, and otherwise days. */
function fixed(type: string, label: string, sides: number[]): FilterKind {
  return older(type, label, DayInput, (cell, argument, zone) => {
    const [moment, day] = [readMoment(argument), dayNamed(argument, zone)];
    if (moment === undefined || day === undefined) return false;
    if (!cell.includes('T') || !argument.includes(':')) return sides.includes(Math.sign(dayOf(cell, zone) - day));
    const instant = hasOffset(moment) ? Date.parse(moment) : instantAt(moment, zone);
    return sides.includes(Math.sign(Date.parse(cell) - instant));
  });
}

function counted(type: string, label: string, sides: number[], days: (today: number, count: number) => Days) {
  return older(type, label, StepsInput, (cell, argument, zone) => {
    const count = countIn(argument);
    return !Number.isNaN(count) && sides.includes(sideOf(dayOf(cell, zone), days(todayIn(zone), count)));
  });
}

/** These need no argument, so a value without a question mark is the zone. */
function present(type: string, label: string, side: number, unit: Unit): FilterKind {
  const kind = older(
    type,
    label,
    StepsInput,
    (cell, _argument, zone) => sideOf(dayOf(cell, zone), around(todayIn(zone), unit, 0)) === side,
  );
  return {
    ...kind,
    Input: undefined,
    isOff: undefined,
    matches: (cell, value, field) => kind.matches(cell, `${value}?`, field),
  };
}

export default [
  ...withNegative(fixed('date_equal', 'is the date', [0]), 'date_not_equal', 'is not the date'),
  fixed('date_before', 'is before the date', [-1]),
  fixed('date_before_or_equal', 'is on or before the date', [-1, 0]),
  fixed('date_after', 'is after the date', [1]),
  fixed('date_after_or_equal', 'is on or after the date', [0, 1]),
  present('date_equals_today', 'is today', 0, 'day'),
  present('date_before_today', 'is before today', -1, 'day'),
  present('date_after_today', 'is after today', 1, 'day'),
  ...(['week', 'month', 'year'] as const).map((unit) => present(`date_equals_${unit}`, `is this ${unit}`, 0, unit)),
  ...(['day', 'month', 'year'] as const).map((unit) =>
    counted(`date_equals_${unit}s_ago`, `is so many ${unit}s ago`, [0], (today, count) => around(today, unit, -count)),
  ),
  counted('date_after_days_ago', 'is at most so many days ago', [0, 1], (today, count) => oneDay(today - count)),
  ...(['day', 'week', 'month'] as const).map((unit) =>
    counted(`date_within_${unit}s`, `is within so many ${unit}s`, [0], (today, count) =>
      reachedFrom(today, oneDay(later(today, unit, count))),
    ),
  ),
  older(
    'date_equals_day_of_month',
    'is on this day of a month',
    StepsInput,
    (cell, argument, zone) => Number(isoDay(dayOf(cell, zone)).slice(8)) === countIn(argument),
  ),
];
