import type { Dayjs } from 'dayjs';
import type { Field } from '@/api/types';
import dayjs from '@/ui/dayjs';

const DAY_FORMATS: Record<string, string> = { EU: 'DD/MM/YYYY', US: 'MM/DD/YYYY', ISO: 'YYYY-MM-DD' };
const TYPED_TIMES = ['', ' H:mm', ' HH:mm', ' H:mm:ss', ' HH:mm:ss', ' h:mm A', ' hh:mm A', ' h:mm a'];
const clocks = new Map<string, Intl.DateTimeFormat>();

export const ISO_DAY = 'YYYY-MM-DD';
export const BROWSER_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

export function zoneOf(field: Field): string {
  return (field.date_force_timezone as string | null) ?? BROWSER_ZONE;
}

/** What a calendar and a clock in the zone show for a value, as a time in UTC. A plain date has no zone. */
export function wallClock(value: string, zone: string): Dayjs {
  if (!value.includes('T')) return dayjs.utc(value);
  // Day.js makes a formatter for every conversion, which is too slow for painting a grid.
  const clock =
    clocks.get(zone) ?? new Intl.DateTimeFormat('sv', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' });
  clocks.set(zone, clock);
  return dayjs.utc(clock.format(new Date(value)));
}

/** The cell's value for what the field's calendar and clock show. */
function dateValue(wall: Dayjs, field: Field): string {
  return field.date_include_time
    ? dayjs.tz(wall.format('YYYY-MM-DD HH:mm:ss'), zoneOf(field)).toISOString()
    : wall.format(ISO_DAY);
}

/** The value on another day, at the same time of day. */
export function onDay(day: string, value: string | null, field: Field): string {
  return dateValue(
    dayjs.utc(`${day} ${value ? wallClock(value, zoneOf(field)).format('HH:mm:ss') : '09:00:00'}`),
    field,
  );
}

export function datePattern(field: Field): string {
  const time = field.date_time_format === '12' ? ' hh:mm A' : ' HH:mm';
  return (DAY_FORMATS[String(field.date_format)] ?? ISO_DAY) + (field.date_include_time ? time : '');
}

export function editableDate(value: string, field: Field): string {
  return wallClock(value, zoneOf(field)).format(datePattern(field));
}

export function formatDate(value: string, field: Field): string {
  return editableDate(value, field) + (field.date_show_tzinfo && field.date_include_time ? ` ${zoneOf(field)}` : '');
}

/** Reads ISO 8601, or day and month in the field's order. The order is never guessed from the text. */
export function parseDate(text: string, field: Field): string {
  if (/^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(text) && dayjs(text).isValid())
    return dateValue(wallClock(text, zoneOf(field)), field);
  const days =
    field.date_format === 'US'
      ? ['M/D/YYYY', 'MM/DD/YYYY', 'M/DD/YYYY', 'MM/D/YYYY']
      : ['D/M/YYYY', 'DD/MM/YYYY', 'D/MM/YYYY', 'DD/M/YYYY'];
  const plain = text
    .replace(` ${zoneOf(field)}`, '')
    .replace(/[.-]/g, '/')
    .replace(/(?<=\d)T/, ' ');
  for (const day of ['YYYY/MM/DD', ...days]) {
    for (const time of TYPED_TIMES) {
      const wall = dayjs.utc(plain, day + time, true);
      if (wall.isValid()) return dateValue(wall, field);
    }
  }
  throw new Error(`“${text}” is not a date like ${dayjs().format(datePattern(field))}.`);
}
