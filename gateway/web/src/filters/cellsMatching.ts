import type { Cells, Field, Filter, FilterGroup, Member } from '@/api/types';
import { cellKey, isBlank, isEditable } from '@/fields/cells';
import { filterKindOf } from './registry';
import { type FilteredView, type FilterTree, passesFilter, passesTree, treeOfView } from './tree';

/** The cells, as rows show them, that a new row takes from the filters that every row of the view must pass. */
export function cellsMatching(view: FilteredView, fields: Field[], members: Member[]): Cells {
  const cells: Cells = {};
  if (view.filters_disabled) return cells;
  for (const filter of requiredFilters(treeOfView(view), fields)) {
    const field = fields.find(({ id }) => id === filter.field);
    if (!field || !isEditable(field)) continue;
    const key = cellKey(field);
    const implied = impliedCell(filter, field, members);
    if (isBlank(implied) || !passesFilter(filter, { [key]: implied }, fields)) continue;
    const held = cells[key];
    const takesMore = Array.isArray(held) && field.link_row_multiple_relationships !== false;
    if (held === undefined) cells[key] = implied;
    else if (takesMore && !passesFilter(filter, cells, fields)) cells[key] = held.concat(implied);
  }
  return cells;
}

/** An OR requires nothing, unless only one of its parts is switched on. */
function requiredFilters(tree: FilterTree, fields: Field[], group?: FilterGroup): Filter[] {
  const id = group?.id ?? null;
  const filters = tree.filters.filter(
    (filter) => (filter.group ?? null) === id && passesFilter(filter, {}, fields) !== undefined,
  );
  const groups = tree.groups.filter(
    (child) => (child.parent_group ?? null) === id && passesTree(tree, {}, fields, child) !== undefined,
  );
  if ((group?.filter_type ?? tree.conjunction) === 'OR' && filters.length + groups.length > 1) return [];
  return [...filters, ...groups.flatMap((child) => requiredFilters(tree, fields, child))];
}

function impliedCell(filter: Filter, field: Field, members: Member[]): unknown {
  try {
    return filterKindOf(filter.type)?.implies?.(filter, field, members);
  } catch {
    return undefined;
  }
}
