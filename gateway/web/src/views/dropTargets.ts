import {
  type ClientRect,
  type CollisionDetection,
  type DroppableContainer,
  type KeyboardCoordinateGetter,
  pointerWithin,
} from '@dnd-kit/core';
import type { Row } from '@/api/types';

/** Somewhere to drop a row: an area, such as a stack or a day, or a place between the cards of one. */
export interface DropTarget {
  area: string;
  /** For a place: the row that it is above, or null at the end. */
  before?: number | null;
  /** What a screen reader says of it. */
  label: string;
}

/** What is being dragged. */
export interface Dragged {
  row?: Row;
  /** The area that it is in, for a row whose button lies outside that area. */
  home?: string;
}

interface Measured extends DropTarget {
  container: DroppableContainer;
  rect: ClientRect;
}

const ARROWS: Record<string, { x: number; y: number }> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** An area that has places is no target itself. */
function targetsAmong(containers: DroppableContainer[], rects: Map<unknown, ClientRect>): Measured[] {
  const all = containers.flatMap((container) => {
    const rect = rects.get(container.id);
    return rect?.width ? { ...(container.data.current as DropTarget), container, rect } : [];
  });
  const divided = new Set(all.filter(({ before }) => before !== undefined).map(({ area }) => area));
  return all.filter(({ area, before }) => before !== undefined || !divided.has(area));
}

function nearest(targets: Measured[], distance: (rect: ClientRect) => number): Measured | undefined {
  return targets.toSorted((a, b) => distance(a.rect) - distance(b.rect))[0];
}

/** The area under the pointer, or its nearest place. With a keyboard, the dragged card's top left corner points. */
export const findTarget: CollisionDetection = (scene) => {
  const point = scene.pointerCoordinates ?? { x: scene.collisionRect.left + 4, y: scene.collisionRect.top + 4 };
  const [under] = pointerWithin({ ...scene, pointerCoordinates: point });
  const start = scene.active.rect.current.initial ?? scene.collisionRect;
  const unmoved = Math.hypot(start.left - scene.collisionRect.left, start.top - scene.collisionRect.top) < 1;
  const home = unmoved ? (scene.active.data.current as Dragged | undefined)?.home : undefined;
  const area = home ?? scene.droppableContainers.find(({ id }) => id === under?.id)?.data.current?.area;
  const targets = targetsAmong(scene.droppableContainers, scene.droppableRects).filter((one) => one.area === area);
  const target = nearest(targets, ({ top }) => Math.abs(top - point.y));
  return target ? [{ id: target.container.id }] : [];
};

/** An arrow key goes to the next target in its direction. */
export const stepToTarget: KeyboardCoordinateGetter = (event, { context }) => {
  const arrow = ARROWS[event.code];
  const from = (context.over && context.droppableRects.get(context.over.id)) ?? context.collisionRect;
  if (!arrow || !from) return undefined;
  event.preventDefault();
  const ahead = (rect: ClientRect) => (rect.left - from.left) * arrow.x + (rect.top - from.top) * arrow.y;
  const aside = (rect: ClientRect) => Math.abs(arrow.x ? rect.top - from.top : rect.left - from.left);
  const targets = targetsAmong(context.droppableContainers.getEnabled(), context.droppableRects).filter(({ rect }) =>
    arrow.x ? ahead(rect) > from.width / 2 : ahead(rect) > 1 && aside(rect) < from.width / 2,
  );
  // The next column comes before any nearness in height.
  const next = nearest(targets, (rect) => Math.round(ahead(rect) / from.width) * 1e6 + ahead(rect) + aside(rect));
  return next && { x: next.rect.left, y: next.rect.top };
};
