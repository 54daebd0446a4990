import type { Cells, Conjunction, Field, Filter, FilterGroup, View } from '@/api/types';
import { cellOf } from '@/fields/cells';
import { strip } from '@/fields/filterValues';
import { filterKindOf } from './registry';

/** Filters and their groups, as the API keeps them: flat, each naming the group that it is in. */
export interface FilterTree {
  conjunction: Conjunction;
  filters: Filter[];
  groups: FilterGroup[];
}

export type FilteredView = Pick<View, 'filter_type' | 'filters' | 'filter_groups' | 'filters_disabled'>;

export function treeOfView(view: FilteredView): FilterTree {
  return { conjunction: view.filter_type, filters: view.filters, groups: view.filter_groups };
}

/** Changes to a tree. A group of null is the top. */
export interface TreeEdits {
  addFilter(filter: Omit<Filter, 'id'>): void;
  changeFilter(id: number, changes: Partial<Filter>): void;
  removeFilter(id: number): void;
  addGroup(parent: number | null, first: Omit<Filter, 'id'>): void;
  setConjunction(group: number | null, conjunction: Conjunction): void;
  removeGroup(id: number): void;
}

/** Whether the cells pass the tree; undefined if nothing in it is switched on. */
export function passesTree(tree: FilterTree, cells: Cells, fields: Field[], group?: FilterGroup): boolean | undefined {
  const id = group?.id ?? null;
  const answers = [
    ...tree.filters
      .filter((filter) => (filter.group ?? null) === id)
      .map((filter) => passesFilter(filter, cells, fields)),
    ...tree.groups
      .filter((child) => (child.parent_group ?? null) === id)
      .map((child) => passesTree(tree, cells, fields, child)),
  ].filter((answer) => answer !== undefined);
  if (answers.length === 0) return undefined;
  return (group?.filter_type ?? tree.conjunction) === 'OR' ? answers.includes(true) : !answers.includes(false);
}

export function passesFilter(
  { field: fieldId, type, value }: Filter,
  cells: Cells,
  fields: Field[],
): boolean | undefined {
  const field = fields.find(({ id }) => id === fieldId);
  const kind = filterKindOf(type);
  const given = strip(value ?? '');
  if (!field || !kind || (kind.isOff?.(given, field) ?? (kind.Input && !given))) return undefined;
  return kind.matches(cellOf(cells, field), given, field);
}

export function withChanges<T extends { id: number }>(items: T[], id: number, changes: Partial<T>): T[] {
  return items.map((item) => (item.id === id ? { ...item, ...changes } : item));
}

/** Edits for a tree that is saved whole. New items get negative ids. */
export function wholeTreeEdits(tree: FilterTree, save: (tree: FilterTree) => void): TreeEdits {
  const { filters, groups } = tree;
  const id = Math.min(0, ...[...filters, ...groups].map((item) => Number(item.id) || 0)) - 1;
  const within = (group: number): number[] => [
    group,
    ...groups.filter((child) => child.parent_group === group).flatMap((child) => within(child.id)),
  ];
  return {
    addFilter: (filter) => save({ ...tree, filters: [...filters, { ...filter, id }] }),
    changeFilter: (changed, changes) => save({ ...tree, filters: withChanges(filters, changed, changes) }),
    removeFilter: (removed) => save({ ...tree, filters: filters.filter((filter) => filter.id !== removed) }),
    addGroup: (parent_group, first) =>
      save({
        ...tree,
        groups: [...groups, { id, parent_group, filter_type: 'OR' }],
        filters: [...filters, { ...first, id, group: id }],
      }),
    setConjunction: (group, conjunction) =>
      save(
        group === null
          ? { ...tree, conjunction }
          : { ...tree, groups: withChanges(groups, group, { filter_type: conjunction }) },
      ),
    removeGroup(removed) {
      const gone = within(removed);
      save({
        ...tree,
        groups: groups.filter((group) => !gone.includes(group.id)),
        filters: filters.filter((filter) => !gone.includes(filter.group ?? 0)),
      });
    },
  };
}
