import type { Dayjs } from 'dayjs';
import { wallClock } from '@/fields/formats/dates';
import dayjs from '@/ui/dayjs';

// A day is a number here, counted from 1970: a filter can reach years that no calendar library holds.

export type Unit = 'day' | 'week' | 'month' | 'year';

/** A stretch of days, from `start` up to but not including `end`. */
export interface Days {
  start: number;
  end: number;
}

const DAY_MILLIS = 86_400_000;
/** In months, this lies beyond every date that a cell can hold, and within those that `Date` can. */
const MOST_MONTHS = 240_000;
const MOMENT = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)([.,]\d{1,12})?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

const zones = new Map<string, boolean>();

/** What a clock in the zone shows at an instant, as a time in UTC. `Intl` does not take every offset as a zone. */
function clockIn(instant: string, zone: string): Dayjs {
  const [offset, sign, hours = '', minutes = '0'] = /^(?:UTC|GMT|UT)?([+-])(\d\d?)(?::?(\d\d))?$/.exec(zone) ?? [];
  if (!offset) return wallClock(instant, zone === 'Z' ? 'UTC' : zone);
  return dayjs.utc(instant).add(Number(sign + hours) * 60 + Number(sign + minutes), 'minute');
}

/** The instant at which the zone's clocks show a time. */
export function instantAt(wall: string, zone: string): number {
  const shift = (instant: number) => clockIn(new Date(instant).toISOString(), zone).valueOf() - instant;
  const asUtc = Date.parse(`${wall}Z`);
  const second = Math.floor(asUtc / 1000) * 1000;
  return asUtc - shift(second - shift(second));
}

export function isZone(zone: string): boolean {
  if (!zones.has(zone)) {
    try {
      clockIn(new Date().toISOString(), zone);
      zones.set(zone, true);
    } catch {
      zones.set(zone, false);
    }
  }
  return zones.get(zone) === true;
}

export function isoDay(day: number): string {
  return new Date(day * DAY_MILLIS).toISOString().slice(0, 10);
}

/** The day of a cell. Only one with a time depends on the zone. */
export function dayOf(cell: string, zone: string): number {
  return Math.floor((cell.includes('T') ? clockIn(cell, zone).valueOf() : Date.parse(cell)) / DAY_MILLIS);
}

export function todayIn(zone: string): number {
  return dayOf(new Date().toISOString(), zone);
}

/** A filter's date in ISO 8601, with or without a time and an offset. Undefined if it is not on the calendar. */
export function readMoment(text: string): string | undefined {
  const [read, year, month = '', day = '', hour = '', minute = '00', second = '00', fraction = '', offset = ''] =
    MOMENT.exec(text) ?? [];
  const wall = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}T${hour.padStart(2, '0')}:${minute}:${second}`;
  if (!read || year === '0000' || !new Date(`${wall}Z`).toJSON()?.startsWith(wall)) return undefined;
  const shift = offset.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  return wall + fraction.replace(',', '.') + shift.toUpperCase();
}

export function hasOffset(moment: string): boolean {
  return /(Z|[+-]\d\d:\d\d)$/.test(moment);
}

export function dayNamed(text: string, zone: string): number | undefined {
  const moment = readMoment(text);
  return moment === undefined ? undefined : dayOf(hasOffset(moment) ? moment : moment.slice(0, 10), zone);
}

function monthStart(day: number, months: number): number {
  const date = new Date(day * DAY_MILLIS);
  const near = Math.max(-MOST_MONTHS, Math.min(MOST_MONTHS, months));
  return date.setUTCMonth(date.getUTCMonth() + near, 1) / DAY_MILLIS;
}

/** The day, the week from Monday, the calendar month or the calendar year that lies so many of them from a day. */
export function around(day: number, unit: Unit, distance: number): Days {
  const date = new Date(day * DAY_MILLIS);
  const startAt = {
    day: (steps: number) => day + steps,
    week: (steps: number) => day - ((date.getUTCDay() + 6) % 7) + 7 * steps,
    month: (steps: number) => monthStart(day, steps),
    year: (steps: number) => monthStart(day, 12 * steps - date.getUTCMonth()),
  }[unit];
  return { start: startAt(distance), end: startAt(distance + 1) };
}

/** The same day of the week or month, so many of them on. A shorter month gives its last. */
export function later(day: number, unit: Unit, distance: number): number {
  const { start, end } = around(day, unit, distance);
  return Math.min(start + day - around(day, unit, 0).start, end - 1);
}

export function oneDay(day: number): Days {
  return { start: day, end: day + 1 };
}

/** From today to the far end of the days. If today is one of them, the far end is the last. */
export function reachedFrom(today: number, { start, end }: Days): Days {
  return end > today ? { start: today, end } : { start, end: today + 1 };
}

/** -1 for a day before the stretch, 0 for one in it, and 1 for one after it. */
export function sideOf(day: number, { start, end }: Days): number {
  return day < start ? -1 : Number(day >= end);
}
