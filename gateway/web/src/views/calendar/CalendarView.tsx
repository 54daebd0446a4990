import { Box, Button, Text, Title } from '@mantine/core';
import { CalendarDaysIcon, ChevronLeftIcon, ChevronRightIcon, PlusIcon } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Field, Row } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { cellKey, cellOf } from '@/fields/cells';
import { ISO_DAY, onDay, wallClock, zoneOf } from '@/fields/formats/dates';
import { rowsOf } from '@/rows/TableRows';
import dayjs from '@/ui/dayjs';
import { IconButton } from '@/ui/parts';
import { EmptyState, Spinner } from '@/ui/states';
import { plural } from '@/ui/text';
import { DragBoard } from '@/views/dragging';
import type { DropTarget } from '@/views/dropTargets';
import { useViewScope } from '@/views/scope';
import { narrowedRowSource } from '@/views/sources';
import { KeyFieldNeeded } from '@/views/toolbar/KeyField';
import { useRowWindow } from '@/views/useRowWindow';
import { Day, RowLabel, rowDrafter } from './Day';
import './calendar.css';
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
  const today = dayjs(wallClock(new Date().toISOString(), zoneOf(field)).format(ISO_DAY));
  const [month, setMonth] = useState(today.startOf('month'));
  const first = month.startOf('isoWeek');
  const length = Math.ceil((month.isoWeekday() - 1 + month.daysInMonth()) / 7) * 7;
  const days = Array.from({ length }, (_, offset) => first.add(offset, 'day'));
  const bound = (day: Dayjs) => `${zoneOf(field)}?${day.format(ISO_DAY)}?exact_date`;
  const source = narrowedRowSource(scope, field, {
    date_is_on_or_after: bound(first),
    date_is_before: bound(first.add(length, 'day')),
  });
  // Until its own rows arrive a month has the last one's, and must not be called empty.
  const wanted = `${month.format(ISO_DAY)} ${scope.search}`;
  const [arrived, setArrived] = useState<string>();
  const page: typeof source.page = async (...request) => {
    const reply = await source.page(...request);
    setArrived(wanted);
    return reply;
  };
  const rows = useRowWindow(scope.tableId, { ...source, page }, wanted);
  const count = arrived === wanted ? rows.count : undefined;
  useEffect(() => void rows.show(0, MONTH_ROWS), [rows]);

  const dateOf = (row: Row) => cellOf(row, field) as string | null;
  const byDay = new Map<string, Row[]>();
  const loaded = rows.loaded(0, MONTH_ROWS);
  const byTime = (a: Row, b: Row) => Date.parse(dateOf(a) ?? '') - Date.parse(dateOf(b) ?? '') || 0;
  for (const row of scope.view.sortings.length > 0 ? loaded : loaded.toSorted(byTime)) {
    const day = wallClock(dateOf(row) ?? '', zoneOf(field)).format(ISO_DAY);
    byDay.set(day, [...(byDay.get(day) ?? []), row]);
  }
  const drop = (row: Row, { area: day }: DropTarget) => {
    if (!byDay.get(day)?.some(({ id }) => id === row.id))
      void rowsOf(scope.tableId).update([{ id: row.id, [cellKey(field)]: onDay(day, dateOf(row), field) }]);
  };
  const isEmpty = !days.some((day) => day.isSame(month, 'month') && byDay.has(day.format(ISO_DAY)));
  const draft = rowDrafter(scope, field, today.isSame(month, 'month') ? today : month);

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
        <Button size="compact-sm" variant="default" onClick={() => setMonth(today.startOf('month'))}>
          Today
        </Button>
        <Text size="xs" c="dimmed" ml="auto" role="status">
          {rows.error
            ? reasonOf(rows.error)
            : count !== undefined &&
              `${count > MONTH_ROWS ? `The first ${MONTH_ROWS} of ` : ''}${plural(count, 'row')}`}
        </Text>
      </div>
      <DragBoard
        onDrop={drop}
        preview={(row) => (
          <div className="calendar-row">
            <RowLabel row={row} field={field} />
          </div>
        )}
      >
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
              today={day.isSame(today, 'day')}
              field={field}
              rows={byDay.get(day.format(ISO_DAY)) ?? []}
            />
          ))}
          <Box hiddenFrom="sm" ta="center">
            {count === undefined && !rows.error && <Spinner />}
            {count !== undefined && isEmpty && (
              <EmptyState icon={CalendarDaysIcon} title={`No rows in ${month.format('MMMM YYYY')}`}>
                {scope.search
                  ? `Nothing in this month contains “${scope.search}”.`
                  : `A row shows on the day that its “${field.name}” names.`}
              </EmptyState>
            )}
            {draft && (
              <Button my="md" variant="default" leftSection={<PlusIcon />} onClick={draft}>
                New row
              </Button>
            )}
          </Box>
        </div>
      </DragBoard>
    </div>
  );
}
