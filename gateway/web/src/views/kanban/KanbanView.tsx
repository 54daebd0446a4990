import { SquareKanbanIcon } from 'lucide-react';
import { useState } from 'react';
import { randomUuid } from '@/api/http';
import type { Row } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { rowsOf } from '@/rows/TableRows';
import { showNotice } from '@/ui/notices';
import { DragBoard } from '@/views/dragging';
import type { DropTarget } from '@/views/dropTargets';
import { CardContent } from '@/views/RowCard';
import { useViewScope } from '@/views/scope';
import { KeyFieldNeeded } from '@/views/toolbar/KeyField';
import { CardStack } from './CardStack';
import { type Landing, stackOf, stackOfRow } from './stacks';
import './kanban.css';

export default function KanbanView() {
  const { view, fields, tableId, rights } = useViewScope();
  const [landings, setLandings] = useState<Landing[]>([]);
  const field = fields.find(({ id }) => id === view.single_select_field);
  if (!field) return <KeyFieldNeeded icon={SquareKanbanIcon} kind="single select" />;
  const options = [...(field.select_options ?? []), null];

  const explainSort = () => {
    const by = fields.find(({ id }) => id === view.sortings[0]?.field);
    const remedy = rights.editView ? ' Remove the sort to order them by hand.' : '';
    if (by) showNotice(`This view is sorted by “${by.name}”, which decides the order of the cards.${remedy}`);
  };
  const drop = async (row: Row, target: DropTarget) => {
    const changesStack = target.area !== stackOfRow(row, field);
    const changesPlace = target.before !== undefined && target.before !== row.id;
    if (!changesStack && target.before === undefined) explainSort();
    if (!changesStack && !changesPlace) return;

    const cell = { [cellKey(field)]: options.find((option) => stackOf(option) === target.area) ?? null };
    const landing = { row: { ...row, ...cell }, target };
    const rows = rowsOf(tableId);
    const group = randomUuid();
    setLandings((before) => [...before, landing]);
    const inStack = !changesStack || (await rows.update([{ id: row.id, ...cell }], group));
    if (inStack && changesPlace) await rows.move(row.id, target.before ?? undefined, group);
    await rows.feed.reset();
    setLandings((before) => before.filter((other) => other !== landing));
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
        {options.map((option) => (
          <CardStack key={`${field.id}-${stackOf(option)}`} field={field} option={option} landings={landings} />
        ))}
      </div>
    </DragBoard>
  );
}
