import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { CalendarDaysIcon, ChevronLeftIcon, ChevronRightIcon, PlusIcon } from 'lucide-react';
import { useEffect, useState } from 'react';
import { reasonOf } from '@/api/errors';
import type { Field, Row } from '@/api/types';
import { cellKey, cellOf, titleOf } from '@/fields/cells';
import { ISO_DAY, onDay, wallClock, zoneOf } from '@/fields/formats/dates';
import { useRowWindow } from '@/rows/RowWindow';
import { rowsOf } from '@/rows/TableRows';
import dayjs from '@/ui/dayjs';
import { IconButton } from '@/ui/parts';
import { plural } from '@/ui/text';
import { DragBoard, DraggableRow } from '@/views/dragging';
import { useViewScope } from '@/views/scope';
import { narrowedRowSource } from '@/views/sources';
import { KeyFieldNeeded } from '@/views/toolbar/KeyField';
import './calendar.css';
import { useDroppable } from '@dnd-kit/core';
import type { Dayjs } from 'dayjs';

/** The most rows that one month shows. */
const MONTH_ROWS = 1000;

export default function CalendarView() {
  const { view, fields } = useViewScope();
  const field = fields.find(({ id }) => id === view.date_field);
  return field ? <Month key={field.id} field={field} /> : <KeyFieldNeeded icon={CalendarDaysIcon} kind="date" />;
}

function Month({ field }: { field: Field }) {
  const scope = useViewScope();
  const [month, setMonth] = useState(() => dayjs().startOf('month'));
  const first = month.startOf('isoWeek');
  const length = Math.ceil((month.isoWeekday() - 1 + month.daysInMonth()) / 7) * 7;
  const days = Array.from({ length }, (_, offset) => first.add(offset, 'day'));
  const bound = (day: Dayjs) => `${zoneOf(field)}?${day.format(ISO_DAY)}?exact_date`;
  const source = narrowedRowSource(scope, field, {
    date_is_on_or_after: bound(first),
    date_is_before: bound(first.add(length, 'day')),
  });
  const rows = useRowWindow(scope.tableId, source, `${month.format(ISO_DAY)} ${scope.search}`);
  useEffect(() => void rows.show(0, MONTH_ROWS), [rows]);

  const dateOf = (row: Row) => cellOf(row, field) as string | null;
  const byDay = new Map<string, Row[]>();
  for (const row of rows.loaded(0, MONTH_ROWS)) {
    const day = wallClock(dateOf(row) ?? '', zoneOf(field)).format(ISO_DAY);
    byDay.set(day, [...(byDay.get(day) ?? []), row]);
  }
  const drop = (row: Row, day: string) =>
    rowsOf(scope.tableId).update([{ id: row.id, [cellKey(field)]: onDay(day, dateOf(row), field) }]);

  return (
    <div className="fill">
      <div className="bar">
        <Title order={2} w={150} pl={4}>
          {month.format('MMMM YYYY')}
        </Title>
        <IconButton
          icon={ChevronLeftIcon}
          label="Previous month"
          onClick={() => setMonth(month.subtract(1, 'month'))}
        />
        <IconButton icon={ChevronRightIcon} label="Next month" onClick={() => setMonth(month.add(1, 'month'))} />
        <Button size="compact-sm" variant="default" onClick={() => setMonth(dayjs().startOf('month'))}>
          Today
        </Button>
        <Text size="xs" c="dimmed" ml="auto" role="status">
          {rows.error
            ? reasonOf(rows.error)
            : rows.count !== undefined &&
              `${rows.count > MONTH_ROWS ? `The first ${MONTH_ROWS} of ` : ''}${plural(rows.count, 'row')}`}
        </Text>
      </div>
      <DragBoard onDrop={drop} preview={(row) => <div className="calendar-row">{titleOf(row, scope.fields)}</div>}>
        <div className="calendar scroll">
          {days.slice(0, 7).map((day) => (
            <div key={day.day()} className="calendar-weekday">
              {day.format('ddd')}
            </div>
          ))}
          {days.map((day) => (
            <Day
              key={day.valueOf()}
              day={day}
              outside={!day.isSame(month, 'month')}
              field={field}
              rows={byDay.get(day.format(ISO_DAY)) ?? []}
            />
          ))}
        </div>
      </DragBoard>
    </div>
  );
}

function Day({ day, outside, field, rows }: { day: Dayjs; outside: boolean; field: Field; rows: Row[] }) {
  const { fields, rights, draftRow } = useViewScope();
  const { setNodeRef, isOver } = useDroppable({ id: day.format(ISO_DAY) });
  return (
    <div
      ref={setNodeRef}
      className="calendar-day"
      data-day={day.format(ISO_DAY)}
      data-outside={outside}
      data-over={isOver}
      data-empty={rows.length === 0}
      data-today={day.isSame(dayjs(), 'day')}
    >
      <Group justify="space-between" h={24} flex="none">
        <time dateTime={day.format(ISO_DAY)}>
          {day.date()}
          <Text span inherit hiddenFrom="sm">
            {' '}
            {day.format('MMMM, dddd')}
          </Text>
        </time>
        {rights.createRow && rights.write(field) && (
          <IconButton
            size="sm"
            className="calendar-add"
            icon={PlusIcon}
            label={`New row on ${day.format('D MMMM')}`}
            onClick={() => draftRow({ [cellKey(field)]: onDay(day.format(ISO_DAY), null, field) })}
          />
        )}
      </Group>
      <Stack className="scroll" gap={3}>
        {rows.map((row) => (
          <DraggableRow key={row.id} row={row} field={field} className="calendar-row">
            {titleOf(row, fields)}
          </DraggableRow>
        ))}
      </Stack>
    </div>
  );
}
