import {
  closestCenter,
  DndContext,
  type DragEndEvent,
  KeyboardSensor,
  MouseSensor,
  TouchSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import {
  arrayMove,
  horizontalListSortingStrategy,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { ActionIcon } from '@mantine/core';
import { GripVerticalIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props<T> {
  items: T[];
  /** Left out where the user may not reorder. */
  onReorder?: (items: T[]) => void;
  horizontal?: boolean;
  /** `grip` is the handle that drags the item, by mouse, touch or keyboard. */
  children: (item: T, grip: ReactNode) => ReactNode;
}

export function SortableList<T extends { id: number | string }>({ items, onReorder, horizontal, children }: Props<T>) {
  const sensors = useSensors(
    useSensor(MouseSensor, { activationConstraint: { distance: 4 } }),
    useSensor(TouchSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const drop = ({ active, over }: DragEndEvent) => {
    const placeOf = (id: unknown) => items.findIndex((item) => item.id === id);
    if (over && over.id !== active.id) onReorder?.(arrayMove(items, placeOf(active.id), placeOf(over.id)));
  };
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      onDragEnd={drop}
      accessibility={{ container: document.body }}
    >
      <SortableContext
        items={items}
        strategy={horizontal ? horizontalListSortingStrategy : verticalListSortingStrategy}
      >
        {items.map((item) => (
          <Sortable key={item.id} id={item.id} fixed={!onReorder || items.length < 2}>
            {(grip) => children(item, grip)}
          </Sortable>
        ))}
      </SortableContext>
    </DndContext>
  );
}

type SortableProps = { id: number | string; fixed: boolean; children: (grip: ReactNode) => ReactNode };

function Sortable({ id, fixed, children }: SortableProps) {
  const { attributes, listeners, setNodeRef, transform, transition, isDragging } = useSortable({ id, disabled: fixed });
  const grip = !fixed && (
    <ActionIcon
      size="sm"
      className="on-hover"
      aria-label="Reorder"
      style={{ cursor: 'grab', touchAction: 'none' }}
      {...attributes}
      {...listeners}
    >
      <GripVerticalIcon />
    </ActionIcon>
  );
  return (
    <div
      ref={setNodeRef}
      style={{ transform: CSS.Translate.toString(transform), transition, opacity: isDragging ? 0.6 : 1 }}
    >
      {children(grip)}
    </div>
  );
}
