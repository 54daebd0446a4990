import type { Field } from '@/api/types';
import { strip, wholeNumber } from '@/fields/filterValues';
import { BROWSER_ZONE, zoneOf } from '@/fields/formats/dates';
import { around, type Days, dayNamed, isZone, oneDay, todayIn, type Unit } from './days';

// The value of a date filter is ZONE?ARGUMENT?OPERATOR, where the operator names a day, week, month or year.

export interface Period {
  label: string;
  unit: Unit;
  offset: number;
  argument?: 'date' | 'number';
}

export const PERIODS = new Map<string, Period>([
  ['exact_date', { label: 'the date', unit: 'day', offset: 0, argument: 'date' }],
  ['today', { label: 'today', unit: 'day', offset: 0 }],
  ['yesterday', { label: 'yesterday', unit: 'day', offset: -1 }],
  ['tomorrow', { label: 'tomorrow', unit: 'day', offset: 1 }],
]);
for (const unit of ['week', 'month', 'year'] as const) {
  PERIODS.set(`this_${unit}`, { label: `this ${unit}`, unit, offset: 0 });
  PERIODS.set(`one_${unit}_ago`, { label: `last ${unit}`, unit, offset: -1 });
  PERIODS.set(`next_${unit}`, { label: `next ${unit}`, unit, offset: 1 });
}
for (const unit of ['day', 'week', 'month', 'year'] as const) {
  PERIODS.set(`nr_${unit}s_ago`, { label: `${unit}s ago`, unit, offset: -1, argument: 'number' });
  PERIODS.set(`nr_${unit}s_from_now`, { label: `${unit}s from now`, unit, offset: 1, argument: 'number' });
}

const VIEWER = 'viewer:';
const FARTHEST = 10_000_000;

/** The zone of a filter that follows whoever looks at the rows. This browser's serves programs that name none. */
export const VIEWERS_ZONE = VIEWER + BROWSER_ZONE;

export function followsViewer(zone: string): boolean {
  return zone.startsWith(VIEWER);
}

/** The zone that a filter's first part stands for here; undefined if there is no such zone. */
export function zoneMeant(zone: string, field: Field, fallback = 'UTC'): string | undefined {
  const meant = followsViewer(zone) ? zoneOf(field) : zone || fallback;
  return isZone(meant) ? meant : undefined;
}

/** NaN if the argument is no number of days, weeks, months or years that a filter takes. */
export function countIn(argument: string): number {
  return Math.abs(wholeNumber(argument)) <= FARTHEST ? wholeNumber(argument) : Number.NaN;
}

export function partsOf(value: string) {
  const [zone = '', argument = '', ...rest] = value.split('?').map(strip);
  const operator = rest.join('?');
  return { zone, argument, operator, period: PERIODS.get(operator) };
}

/** Whether the filter is switched off for want of a period, or of its date or number. */
export function isUnfinished(value: string, field: Field): boolean {
  const { zone, argument, operator, period } = partsOf(value);
  if (!value.includes('?')) return value === '';
  return !operator || Boolean(period?.argument && !argument && zoneMeant(zone, field));
}

/** The days that a value names, or undefined if it cannot be read. */
export function readPeriod(value: string, field: Field): { zone: string; today: number; days: Days } | undefined {
  const { argument, period, ...given } = partsOf(value);
  const zone = zoneMeant(given.zone, field);
  if (!zone || !period) return undefined;
  const today = todayIn(zone);
  const days =
    period.argument === 'date'
      ? oneDay(dayNamed(argument, zone) ?? Number.NaN)
      : around(today, period.unit, period.offset * (period.argument ? countIn(argument) : 1));
  return Number.isNaN(days.start) ? undefined : { zone, today, days };
}
