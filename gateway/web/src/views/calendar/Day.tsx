import { useDndMonitor } from '@dnd-kit/core';
import { Group, Popover, Stack, Text, UnstyledButton } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { Dayjs } from 'dayjs';
import { PlusIcon } from 'lucide-react';
import { useState } from 'react';
import type { Field, Row } from '@/api/types';
import { cellKey, cellOf, titleOf } from '@/fields/cells';
import { ISO_DAY, onDay, wallClock, zoneOf } from '@/fields/formats/dates';
import { IconButton } from '@/ui/parts';
import { useIsPhone } from '@/ui/useIsPhone';
import { DraggableRow, useDraggedRow, useDropTarget } from '@/views/dragging';
import { useViewScope, type ViewScope } from '@/views/scope';

const LINE_HEIGHT = 22;
const GAP = 3;
/** A phone's days are as tall as their rows, so nothing else limits them. */
const PHONE_LINES = 6;

interface Props {
  day: Dayjs;
  outside: boolean;
  today: boolean;
  field: Field;
  rows: Row[];
}

/** What starts a new row on the day, for someone who may. */
export function rowDrafter({ rights, draftRow }: ViewScope, field: Field, day: Dayjs): (() => void) | undefined {
  if (!rights.createRow || !rights.write(field)) return undefined;
  return () => draftRow({ [cellKey(field)]: onDay(day.format(ISO_DAY), null, field) });
}

export function Day({ day, outside, today, field, rows }: Props) {
  const scope = useViewScope();
  const date = day.format(ISO_DAY);
  const { setNodeRef, isOver } = useDropTarget({ area: date, label: day.format('dddd D MMMM') });
  const { ref, height } = useElementSize();
  const lines = useIsPhone() ? PHONE_LINES : Math.max(2, Math.floor((height + GAP) / (LINE_HEIGHT + GAP)));
  const shown = rows.length > lines ? rows.slice(0, lines - 1) : rows;
  const draft = rowDrafter(scope, field, day);
  return (
    <div
      ref={setNodeRef}
      className="calendar-day"
      data-day={date}
      data-outside={outside}
      data-over={isOver}
      data-empty={rows.length === 0}
      data-today={today}
    >
      <Group justify="space-between" h={24} flex="none">
        <time dateTime={date}>
          {day.date()}
          <Text span inherit hiddenFrom="sm">
            {' '}
            {day.format('MMMM, dddd')}
          </Text>
        </time>
        {draft && (
          <IconButton
            size="sm"
            className="calendar-add"
            icon={PlusIcon}
            label={`New row on ${day.format('D MMMM')}`}
            onClick={draft}
          />
        )}
      </Group>
      <Stack ref={ref} className="calendar-rows" gap={GAP}>
        {shown.map((row) => (
          <DraggableRow key={row.id} row={row} movable={scope.rights.write(field)} className="calendar-row">
            <RowLabel row={row} field={field} />
          </DraggableRow>
        ))}
        {shown.length < rows.length && (
          <WholeDay day={day} field={field} rows={rows} more={rows.length - shown.length} />
        )}
      </Stack>
    </div>
  );
}

export function RowLabel({ row, field }: { row: Row; field: Field }) {
  const { fields } = useViewScope();
  const value = cellOf(row, field) as string | null;
  const pattern = field.date_time_format === '12' ? 'h:mm A' : 'HH:mm';
  return (
    <>
      {value?.includes('T') && (
        <span className="calendar-time">{wallClock(value, zoneOf(field)).format(pattern)} </span>
      )}
      {titleOf(row, fields)}
    </>
  );
}

function WholeDay({ day, field, rows, more }: Pick<Props, 'day' | 'field' | 'rows'> & { more: number }) {
  const { rights } = useViewScope();
  const [opened, setOpened] = useState(false);
  useDndMonitor({ onDragEnd: () => setOpened(false) });
  const dragging = useDraggedRow() !== undefined;
  return (
    <Popover opened={opened} onChange={setOpened} position="bottom-start" width={260} trapFocus returnFocus>
      <Popover.Target>
        <UnstyledButton className="calendar-row calendar-more" flex="none" onClick={() => setOpened(!opened)}>
          +{more} more
        </UnstyledButton>
      </Popover.Target>
      <Popover.Dropdown p="xs" className="calendar-whole-day" data-dragging={dragging}>
        <Text size="sm" fw={600} mb={6}>
          {day.format('dddd D MMMM')}
        </Text>
        <Stack className="scroll" gap={GAP} p={4} mah="min(400px, 40dvh)">
          {rows.map((row) => (
            <DraggableRow
              key={row.id}
              home={day.format(ISO_DAY)}
              row={row}
              movable={rights.write(field)}
              className="calendar-row"
              onOpen={() => setOpened(false)}
            >
              <RowLabel row={row} field={field} />
            </DraggableRow>
          ))}
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
