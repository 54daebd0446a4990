import type { Field } from '@/api/types';
import { isStrange, textOf } from '@/fields/cells';
import { storedLike } from '@/fields/computedResults';
import { formatNumber, isDecimal, roundDecimal } from '@/fields/formats/numbers';
import { kindOf } from '@/fields/registry';

export const SUMMARY_LABELS: Record<string, string> = {
  not_empty_count: 'Filled',
  empty_count: 'Empty',
  unique_count: 'Unique',
  sum: 'Sum',
  average: 'Average',
  median: 'Median',
  min: 'Lowest',
  max: 'Highest',
  std_dev: 'Deviation',
  variance: 'Variance',
  count: 'Count',
};

export function summariesFor(field: Field): string[] {
  return [...(kindOf(storedLike(field)).summaries ?? []), 'not_empty_count', 'empty_count'];
}

export function summaryText(type: string, value: unknown, field: Field): string {
  if (value === null || value === undefined || Array.isArray(value)) return '–';
  if (type.endsWith('count')) return Number(value).toLocaleString('en');
  const exact = ['sum', 'min', 'max'].includes(type);
  if (field.duration_format || !isDecimal(String(value))) return isStrange(value, field) ? '–' : textOf(value, field);
  const places = Number(field.number_decimal_places ?? 0);
  return formatNumber(roundDecimal(String(value), exact ? places : Math.max(places, 2)), field);
}
