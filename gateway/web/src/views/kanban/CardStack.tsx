import { useDndMonitor } from '@dnd-kit/core';
import { Box, Button, Group, Skeleton, Text } from '@mantine/core';
import { useInViewport } from '@mantine/hooks';
import { PlusIcon } from 'lucide-react';
import { Fragment, useEffect, useState } from 'react';
import type { Field, SelectOption } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { ColorChip } from '@/fields/CellView';
import { cellKey, titleOf } from '@/fields/cells';
import { Refusal } from '@/ui/forms';
import { IconButton } from '@/ui/parts';
import { DraggableRow, useDraggedRow, useDropTarget } from '@/views/dragging';
import type { DropTarget } from '@/views/dropTargets';
import { CardContent } from '@/views/RowCard';
import { useViewScope } from '@/views/scope';
import { narrowedRowSource } from '@/views/sources';
import { useRowWindow } from '@/views/useRowWindow';
import { canOrder, type Landing, stackOf, stackOfRow, withLandings } from './stacks';

const STEP = 30;

interface Props {
  field: Field;
  option: SelectOption | null;
  landings: Landing[];
}

export function CardStack({ field, option, landings }: Props) {
  const scope = useViewScope();
  // A field can have hundreds of options, so only the stacks on screen are read.
  const { ref, inViewport } = useInViewport();
  const source = narrowedRowSource(scope, field, option ? { single_select_equal: String(option.id) } : { empty: '' });
  const rows = useRowWindow(scope.tableId, source, scope.search, inViewport);
  const [limit, setLimit] = useState(STEP);
  useEffect(() => {
    // One more than is shown, since a card that is dropped at the end goes above that one.
    if (inViewport) rows.show(0, limit + 1);
  }, [rows, limit, inViewport]);

  const area = stackOf(option);
  // A card that is dropped at the end must not go behind "Show more".
  useDndMonitor({ onDragEnd: ({ over }) => over?.data.current?.area === area && setLimit(limit + 1) });
  const cards = withLandings(rows.loaded(0, limit), area, landings);
  const title = option?.value ?? `No ${field.name.toLowerCase()}`;
  const writable = scope.rights.write(field);
  const ordering = canOrder(scope);
  const dragged = useDraggedRow();
  const closed = !writable && dragged !== undefined && stackOfRow(dragged, field) !== area;
  const { setNodeRef, isOver } = useDropTarget({ area, label: title }, closed);

  /** Just below the dragged card is the same place as just above it. */
  const placeAt = (index: number) => {
    const below = cards[index];
    const label = below ? `${title}, above ${titleOf(below, scope.fields)}` : `${title}, at the end`;
    const target = { area, before: (below ?? rows.at(limit))?.id ?? null, label };
    return (
      <Place target={target} disabled={!ordering || closed || (index > 0 && cards[index - 1]?.id === dragged?.id)} />
    );
  };

  return (
    <section ref={setNodeRef} className="kanban-column" data-over={isOver} aria-label={title}>
      <Group ref={ref} gap="xs" px={10} pt={8} h={36} flex="none" wrap="nowrap">
        <Box miw={0}>
          <ColorChip text={title} color={option?.color ?? 'light-gray'} />
        </Box>
        <Text size="xs" c="dimmed" flex={1}>
          {isOver && scope.view.sortings.length > 0 ? 'Placed by the sort' : rows.count?.toLocaleString('en')}
        </Text>
        {scope.rights.createRow && writable && (
          <IconButton
            icon={PlusIcon}
            label={`New row in ${title}`}
            onClick={() => scope.draftRow({ [cellKey(field)]: option })}
          />
        )}
      </Group>
      <div className="kanban-cards scroll">
        {rows.error !== undefined && <Refusal reason={reasonOf(rows.error)} />}
        {rows.count === undefined && !rows.error && <Skeleton height={80} mt={8} />}
        {cards.map((row, index) => (
          <Fragment key={row.id}>
            {placeAt(index)}
            <DraggableRow row={row} movable={writable || ordering} className="card">
              <CardContent row={row} />
            </DraggableRow>
          </Fragment>
        ))}
        {placeAt(cards.length)}
        {(rows.count ?? 0) > limit && (
          <Button variant="default" size="xs" fullWidth mb={8} onClick={() => setLimit(limit + STEP)}>
            Show more
          </Button>
        )}
      </div>
    </section>
  );
}

/** The gap between two cards, which shows a line where the dragged one would go. */
function Place({ target, disabled }: { target: DropTarget; disabled: boolean }) {
  const { setNodeRef, isOver } = useDropTarget(target, disabled);
  return <div ref={setNodeRef} className="kanban-place" data-over={isOver} />;
}
