import { Button, Group, Stack, TextInput } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import { useState } from 'react';
import { reasonOf } from '@/errors/ApiError';
import { editTextOf } from '@/fields/cells';
import type { PickerProps } from '@/fields/FieldKind';
import { datePattern, ISO_DAY, onDay, parseDate, wallClock, zoneOf } from '@/fields/formats/dates';
import { useSettle } from '@/fields/settling';
import dayjs from '@/ui/dayjs';
import { usePickerInput } from './usePickerInput';

/** A date is typed, with its time if the field has one, or chosen from a calendar. */
export function DayPicker({ field, value, typed, settle, onChange, onDone }: PickerProps<string | null>) {
  const [text, setText] = useState(typed);
  const [problem, setProblem] = useState<unknown>();
  const input = usePickerInput(problem);
  const day = value ? wallClock(value, zoneOf(field)).format(ISO_DAY) : undefined;

  const choose = (chosen: string | null, done: boolean) => {
    setText(undefined);
    setProblem(undefined);
    onChange(chosen);
    if (done) onDone();
  };
  const acceptText = (onProblem?: (cause: unknown) => void) => {
    try {
      if (text !== undefined) choose(text.trim() ? parseDate(text.trim(), field) : null, false);
      return true;
    } catch (cause) {
      onProblem?.(cause);
      return false;
    }
  };
  useSettle(settle, () => acceptText(setProblem));

  return (
    <Stack gap={6} p={8} align="center">
      <TextInput
        size="xs"
        w="100%"
        ref={input}
        data-autofocus
        aria-label={field.name}
        placeholder={datePattern(field)}
        error={problem ? reasonOf(problem) : undefined}
        errorProps={{ role: 'alert', fz: 'xs' }}
        value={text ?? editTextOf(value, field)}
        onChange={(event) => {
          setText(event.target.value);
          setProblem(undefined);
        }}
        // A reason that appeared now would move the calendar from under the click.
        onBlur={() => acceptText()}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          event.preventDefault();
          if (acceptText(setProblem)) onDone();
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
