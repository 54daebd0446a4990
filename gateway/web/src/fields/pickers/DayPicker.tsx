import { Button, Group, Stack, TextInput } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import { useState } from 'react';
import { reasonOf } from '@/api/errors';
import { editTextOf } from '@/fields/cells';
import type { PickerProps } from '@/fields/FieldKind';
import { datePattern, ISO_DAY, onDay, parseDate, wallClock, zoneOf } from '@/fields/formats/dates';
import dayjs from '@/ui/dayjs';

/** A date is typed, with its time if the field has one, or chosen from a calendar. */
export function DayPicker({ field, value, typed, onChange, onDone }: PickerProps<string | null>) {
  const [text, setText] = useState(typed);
  const [problem, setProblem] = useState<string>();
  const day = value ? wallClock(value, zoneOf(field)).format(ISO_DAY) : undefined;

  const choose = (chosen: string | null, done: boolean) => {
    setText(undefined);
    onChange(chosen);
    if (done) onDone();
  };
  const acceptText = (done: boolean) => {
    try {
      if (text !== undefined) choose(text.trim() ? parseDate(text.trim(), field) : null, done);
      else if (done) onDone();
    } catch (cause) {
      setProblem(reasonOf(cause));
    }
  };

  return (
    <Stack gap={6} p={8} align="center">
      <TextInput
        size="xs"
        w="100%"
        autoFocus
        data-autofocus
        aria-label={field.name}
        placeholder={datePattern(field)}
        error={problem}
        value={text ?? editTextOf(value, field)}
        onChange={(event) => setText(event.target.value)}
        onBlur={() => acceptText(false)}
        onKeyDown={(event) => {
          if (event.key === 'Enter') event.preventDefault();
          if (event.key === 'Enter' || event.key === 'Tab') acceptText(event.key === 'Enter');
        }}
      />
      <DatePicker
        size="sm"
        highlightToday
        weekendDays={[]}
        value={day ?? null}
        defaultDate={day}
        ariaLabels={{ nextMonth: 'Next month', previousMonth: 'Previous month' }}
        onChange={(chosen) => chosen && choose(onDay(chosen, value, field), !field.date_include_time)}
      />
      <Group justify="space-between" w="100%">
        <Button
          size="compact-xs"
          variant="subtle"
          onClick={() => choose(onDay(dayjs().format(ISO_DAY), value, field), true)}
        >
          Today
        </Button>
        <Button size="compact-xs" variant="subtle" color="gray" onClick={() => choose(null, true)}>
          Clear
        </Button>
      </Group>
    </Stack>
  );
}
