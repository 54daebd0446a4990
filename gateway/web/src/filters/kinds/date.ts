import type { Field, Filter } from '@/api/types';
import { dayOf, instantAt, isoDay, reachedFrom, sideOf } from '@/filters/dates/days';
import { PeriodInput } from '@/filters/dates/inputs';
import { isUnfinished, readPeriod } from '@/filters/dates/periods';
import { type FilterKind, withNegative } from '@/filters/FilterKind';

/** @param sides where a cell's day may lie: before the period, in it or after it */
function dateFilter(type: string, label: string, sides: number[], fromToday = false): FilterKind {
  return {
    type,
    label,
    rank: 2,
    Input: PeriodInput,
    isOff: isUnfinished,
    matches(cell, value, field) {
      const read = readPeriod(value, field);
      if (!cell || !read) return false;
      const days = fromToday ? reachedFrom(read.today, read.days) : read.days;
      return sides.includes(sideOf(dayOf(String(cell), read.zone), days));
    },
  };
}

/** Now, if it lies in the period, or else the morning of the one day that is named. */
function implies({ value }: Filter, field: Field): string | undefined {
  const read = readPeriod(value, field);
  if (!read) return undefined;
  const { zone, today, days } = read;
  const isNow = sideOf(today, days) === 0;
  if (!isNow && days.end - days.start > 1) return undefined;
  const day = isoDay(isNow ? today : days.start);
  if (!field.date_include_time) return day;
  return new Date(isNow ? Date.now() : instantAt(`${day}T09:00:00`, zone)).toISOString();
}

export default [
  ...withNegative({ ...dateFilter('date_is', 'is', [0]), rank: 1, implies }, 'date_is_not', 'is not'),
  dateFilter('date_is_before', 'is before', [-1]),
  dateFilter('date_is_on_or_before', 'is on or before', [-1, 0]),
  dateFilter('date_is_after', 'is after', [1]),
  dateFilter('date_is_on_or_after', 'is on or after', [0, 1]),
  dateFilter('date_is_within', 'is between today and', [0], true),
];
