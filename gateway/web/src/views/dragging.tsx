import {
  type Active,
  type Announcements,
  DndContext,
  DragOverlay,
  KeyboardSensor,
  MouseSensor,
  type Over,
  TouchSensor,
  useDndContext,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { UnstyledButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Row } from '@/api/types';
import { titleOf } from '@/fields/cells';
import { type Dragged, type DropTarget, findTarget, stepToTarget } from './dropTargets';
import { cardColors } from './RowCard';
import { useViewScope } from './scope';

/** Space picks a card up, so that Enter is left to open it. */
const KEYS = { start: ['Space'], cancel: ['Escape'], end: ['Space', 'Enter'] };

interface BoardProps {
  onDrop: (row: Row, target: DropTarget) => void;
  preview: (row: Row) => ReactNode;
  children: ReactNode;
}

const rowOf = (active: Active | null) => (active?.data.current as Dragged | undefined)?.row;
const targetOf = (over: Over) => over.data.current as DropTarget;

/** An area in which rows are dragged to targets: a kanban's stacks, a calendar's days. */
export function DragBoard({ onDrop, preview, children }: BoardProps) {
  const { fields } = useViewScope();
  const [dragged, setDragged] = useState<Row>();
  const sensors = useSensors(
    useSensor(MouseSensor, { activationConstraint: { distance: 5 } }),
    useSensor(TouchSensor, { activationConstraint: { delay: 250, tolerance: 8 } }),
    useSensor(KeyboardSensor, { keyboardCodes: KEYS, coordinateGetter: stepToTarget, scrollBehavior: 'auto' }),
  );
  const announcements: Announcements = {
    onDragStart: ({ active }) => {
      const row = rowOf(active);
      return row && `Picked up ${titleOf(row, fields)}.`;
    },
    onDragOver: ({ over }) => (over ? targetOf(over).label : undefined),
    onDragEnd: ({ over }) => (over ? `Dropped: ${targetOf(over).label}.` : 'Not moved.'),
    onDragCancel: () => 'Not moved.',
  };
  return (
    <DndContext
      sensors={sensors}
      accessibility={{ announcements }}
      collisionDetection={findTarget}
      onDragStart={({ active }) => setDragged(rowOf(active))}
      onDragCancel={() => setDragged(undefined)}
      onDragEnd={({ active, over }) => {
        setDragged(undefined);
        // The row as it is now, unless a colleague's change has taken its card away.
        const row = rowOf(active) ?? dragged;
        if (row && over) onDrop(row, targetOf(over));
      }}
    >
      {children}
      <DragOverlay dropAnimation={null}>
        {/* The outer box is measured. The card lies beside it, so that the line of a place stays in sight. */}
        <div>
          <div style={{ translate: '16px 10px', filter: 'drop-shadow(0 4px 8px rgb(0 0 0 / 25%))' }}>
            {dragged && preview(dragged)}
          </div>
        </div>
      </DragOverlay>
    </DndContext>
  );
}

export function useDraggedRow(): Row | undefined {
  return rowOf(useDndContext().active);
}

/** `isOver` holds for an area while the row is over any of its places. */
export function useDropTarget(target: DropTarget, disabled = false) {
  const { setNodeRef, isOver, over } = useDroppable({ id: `${target.area} ${target.before}`, data: target, disabled });
  return { setNodeRef, isOver: target.before === undefined ? over?.data.current?.area === target.area : isOver };
}

interface RowProps {
  row: Row;
  movable: boolean;
  className: string;
  home?: Dragged['home'];
  onOpen?: () => void;
  children: ReactNode;
}

/** A button that opens its row, and that can be dragged. */
export function DraggableRow({ row, movable, className, home, onOpen, children }: RowProps) {
  const scope = useViewScope();
  const { setNodeRef, listeners, attributes, isDragging } = useDraggable({
    id: `${home} ${row.id}`,
    data: { row, home } satisfies Dragged,
    disabled: !movable,
  });
  return (
    <UnstyledButton
      ref={setNodeRef}
      {...(movable && { ...attributes, ...listeners })}
      className={className}
      flex="none"
      style={{ ...cardColors(row, scope), opacity: isDragging ? 0.4 : 1 }}
      onClick={() => {
        onOpen?.();
        scope.openRow(row);
      }}
    >
      {children}
    </UnstyledButton>
  );
}
