import { Box, Button, Group, Skeleton, Stack, Text } from '@mantine/core';
import { PlusIcon, SquareKanbanIcon } from 'lucide-react';
import { useEffect, useState } from 'react';
import { reasonOf } from '@/api/errors';
import type { Field, Row, SelectOption } from '@/api/types';
import { ColorChip } from '@/fields/CellView';
import { cellKey, cellOf } from '@/fields/cells';
import { CardContent } from '@/rows/RowCard';
import { useRowWindow } from '@/rows/RowWindow';
import { rowsOf } from '@/rows/TableRows';
import { Refusal } from '@/ui/forms';
import { IconButton } from '@/ui/parts';
import { DragBoard, DraggableRow } from '@/views/dragging';
import { useViewScope } from '@/views/scope';
import { narrowedRowSource } from '@/views/sources';
import { KeyFieldNeeded } from '@/views/toolbar/KeyField';
import './kanban.css';
import { useDroppable } from '@dnd-kit/core';
import { useInViewport } from '@mantine/hooks';

const STEP = 30;

export default function KanbanView() {
  const { view, fields, tableId } = useViewScope();
  /** The card that was dropped last. Its new column shows it until that has been read again. */
  const [dropped, setDropped] = useState<Row>();
  const field = fields.find(({ id }) => id === view.single_select_field);
  if (!field) return <KeyFieldNeeded icon={SquareKanbanIcon} kind="single select" />;
  const options = field.select_options ?? [];

  const drop = async (row: Row, target: string) => {
    const option = options.find(({ id }) => String(id) === target) ?? null;
    if (option?.id === optionIdOf(row, field)) return;
    setDropped({ ...row, [cellKey(field)]: option });
    await rowsOf(tableId).update([{ id: row.id, [cellKey(field)]: option }]);
    await rowsOf(tableId).reset();
    setDropped(undefined);
  };

  return (
    <DragBoard
      onDrop={drop}
      preview={(row) => (
        <div className="card">
          <CardContent row={row} />
        </div>
      )}
    >
      <div className="kanban">
        {[...options, undefined].map((option) => (
          <Column key={`${field.id}-${option?.id}`} field={field} option={option} dropped={dropped} />
        ))}
      </div>
    </DragBoard>
  );
}

function optionIdOf(row: Row, field: Field): number | undefined {
  return (cellOf(row, field) as SelectOption | null)?.id;
}

function Column({ field, option, dropped }: { field: Field; option?: SelectOption; dropped?: Row }) {
  const scope = useViewScope();
  const { setNodeRef, isOver } = useDroppable({ id: String(option?.id) });
  // A field can have hundreds of options, so only the columns on screen are read.
  const { ref, inViewport } = useInViewport();
  const source = narrowedRowSource(scope, field, option ? { single_select_equal: String(option.id) } : { empty: '' });
  const rows = useRowWindow(scope.tableId, source, scope.search, inViewport);
  const [limit, setLimit] = useState(STEP);
  useEffect(() => {
    if (inViewport) rows.show(0, limit);
  }, [rows, limit, inViewport]);

  const loaded = rows.loaded(0, limit);
  const arriving = dropped && !loaded.some(({ id }) => id === dropped.id) ? [dropped] : [];
  const cards = [...arriving, ...loaded].filter((row) => optionIdOf(row, field) === option?.id);
  const title = option?.value ?? `No ${field.name.toLowerCase()}`;

  return (
    <section ref={setNodeRef} className="kanban-column" data-over={isOver} aria-label={title}>
      <Group ref={ref} gap="xs" px={10} h={44} flex="none" wrap="nowrap">
        <Box miw={0}>
          <ColorChip text={title} color={option?.color ?? 'light-gray'} />
        </Box>
        <Text size="xs" c="dimmed" flex={1}>
          {rows.count?.toLocaleString('en')}
        </Text>
        {scope.rights.createRow && (
          <IconButton
            icon={PlusIcon}
            label={`New row in ${title}`}
            onClick={() => scope.draftRow(option ? { [cellKey(field)]: option } : {})}
          />
        )}
      </Group>
      <Stack className="scroll" gap={8} px={8} pb={8}>
        {rows.error !== undefined && <Refusal reason={reasonOf(rows.error)} />}
        {rows.count === undefined && !rows.error && <Skeleton height={80} />}
        {cards.map((row) => (
          <DraggableRow key={row.id} row={row} field={field} className="card">
            <CardContent row={row} />
          </DraggableRow>
        ))}
        {(rows.count ?? 0) > limit && (
          <Button variant="default" size="xs" flex="none" onClick={() => setLimit(limit + STEP)}>
            Show more
          </Button>
        )}
      </Stack>
    </section>
  );
}
