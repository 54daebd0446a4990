import { Anchor, Input, NativeSelect, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { Spelling } from '@/fields/FieldKind';
import type { FilterInputProps } from '@/filters/FilterKind';
import { SpelledInput } from '@/filters/inputs';
import { COUNT } from '@/filters/spellings';
import { useTyped } from '@/filters/useTyped';
import { dayNamed, isoDay } from './days';
import { countIn, followsViewer, PERIODS, partsOf, VIEWERS_ZONE, zoneMeant } from './periods';

const STEPS: Spelling = {
  ...COUNT,
  fits: (value) => !Number.isNaN(countIn(value)),
  wanted: 'a whole number up to ten million',
};

interface ArgumentProps {
  value: string;
  onChange: (value: string) => void;
}

export function StepsInput(props: ArgumentProps) {
  return <SpelledInput {...props} spelling={STEPS} />;
}

export function DayInput({ value, zone = 'UTC', onChange }: ArgumentProps & { zone?: string }) {
  const [unfinished, setUnfinished] = useState(false);
  const day = dayNamed(value, zone);
  const typed = useTyped(value, day === undefined ? '' : isoDay(day), (text) => text, onChange);
  const problem = value
    ? day === undefined && `“${value}” is not a date.`
    : unfinished && 'This is not a whole date, so it is not applied.';
  return (
    <TextInput
      size="xs"
      type="date"
      max="9999-12-31"
      aria-label="Date"
      error={problem}
      errorProps={{ role: 'alert' }}
      {...typed}
      onBlur={(event) => {
        typed.onBlur();
        setUnfinished(event.target.validity.badInput);
      }}
    />
  );
}

const PERIOD_CHOICES = [
  { value: '', label: 'Choose…', disabled: true },
  ...[...PERIODS].map(([value, { label }]) => ({ value, label })),
];

export function PeriodInput({ field, filter, onChange }: FilterInputProps) {
  const { zone, argument, operator, period } = partsOf(filter.value);
  const meant = zoneMeant(zone, field);
  const change = (nextArgument: string, nextOperator = operator, nextZone = period ? zone : VIEWERS_ZONE) =>
    onChange(`${nextZone}?${nextArgument.replaceAll('?', '')}?${nextOperator}`);
  const choose = (chosen: string) => change(PERIODS.get(chosen)?.argument === period?.argument ? argument : '', chosen);
  const unreadable = !period && (operator !== '' || (zone !== '' && !filter.value.includes('?')));
  const zoneCounts = period && (period.argument !== 'date' || field.date_include_time || !meant);
  const fixed = Boolean(zoneCounts) && !followsViewer(zone) && zone !== field.date_force_timezone;
  return (
    <div className="filter-period">
      {period?.argument === 'number' && <StepsInput value={argument} onChange={change} />}
      <NativeSelect
        size="xs"
        aria-label="Period"
        data={PERIOD_CHOICES}
        value={period ? operator : ''}
        error={unreadable && 'The saved period cannot be read. Choose one.'}
        onChange={(event) => choose(event.target.value)}
      />
      {period?.argument === 'date' && <DayInput value={argument} zone={meant} onChange={change} />}
      {fixed && (
        <Input.Description className="filter-note">
          {meant ? `Days are those of ${meant}, for everyone.` : `There is no time zone “${zone}”.`}{' '}
          <Anchor component="button" type="button" inherit onClick={() => change(argument, operator, VIEWERS_ZONE)}>
            Use {field.date_force_timezone ? 'the field’s' : 'each viewer’s'} time zone
          </Anchor>
        </Input.Description>
      )}
    </div>
  );
}
