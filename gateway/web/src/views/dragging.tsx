import {
  DndContext,
  DragOverlay,
  KeyboardSensor,
  MouseSensor,
  pointerWithin,
  rectIntersection,
  TouchSensor,
  useDraggable,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { UnstyledButton } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Field, Row } from '@/api/types';
import { cardColors } from '@/rows/RowCard';
import { useViewScope } from './scope';

/** Space picks a card up, so that Enter is left to open it. */
const KEYS = { start: ['Space'], cancel: ['Escape'], end: ['Space', 'Enter'] };

interface BoardProps {
  onDrop: (row: Row, target: string) => void;
  preview: (row: Row) => ReactNode;
  children: ReactNode;
}

/** An area in which rows are dragged to targets: a kanban's columns, a calendar's days. */
export function DragBoard({ onDrop, preview, children }: BoardProps) {
  const [dragged, setDragged] = useState<Row>();
  const sensors = useSensors(
    useSensor(MouseSensor, { activationConstraint: { distance: 5 } }),
    useSensor(TouchSensor, { activationConstraint: { delay: 250, tolerance: 8 } }),
    useSensor(KeyboardSensor, { keyboardCodes: KEYS }),
  );
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={(scene) => (scene.pointerCoordinates ? pointerWithin(scene) : rectIntersection(scene))}
      onDragStart={({ active }) => setDragged(active.data.current as Row)}
      onDragCancel={() => setDragged(undefined)}
      onDragEnd={({ over }) => {
        setDragged(undefined);
        if (dragged && over) onDrop(dragged, String(over.id));
      }}
    >
      {children}
      <DragOverlay dropAnimation={null}>{dragged && preview(dragged)}</DragOverlay>
    </DndContext>
  );
}

interface RowProps {
  row: Row;
  field: Field;
  className: string;
  children: ReactNode;
}

/** A button that opens its row, and that can be dragged by whoever may write the field. */
export function DraggableRow({ row, field, className, children }: RowProps) {
  const scope = useViewScope();
  const movable = scope.rights.write(field);
  const { setNodeRef, listeners, attributes, isDragging } = useDraggable({ id: row.id, data: row, disabled: !movable });
  return (
    <UnstyledButton
      ref={setNodeRef}
      {...(movable && { ...attributes, ...listeners })}
      className={className}
      flex="none"
      style={{ ...cardColors(row, scope), opacity: isDragging ? 0.4 : 1 }}
      onClick={() => scope.openRow(row)}
    >
      {children}
    </UnstyledButton>
  );
}
