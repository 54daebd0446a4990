import type { SizedGridColumn } from '@glideapps/glide-data-grid';
import type { CellKey, Field } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { shownFields, type ViewScope } from '@/views/scope';

const DEFAULT_WIDTH = 200;
const GROUP_WIDTH = 160;

export interface FieldColumn extends SizedGridColumn {
  field: Field;
  /** Set for a column that heads groups: the cells that make the group, from the outermost level to its own. */
  groupKeys?: CellKey[];
}

/** One column for each level of grouping, then the fields. `resizing` is a width that is still being dragged. */
export function columnsOf(scope: ViewScope, resizing?: { id: string; width: number }): FieldColumn[] {
  const { view, fields, options, rights } = scope;
  const grouped = view.group_bys.flatMap((groupBy) => fields.filter(({ id }) => id === groupBy.field));
  const groups = grouped.map((field, level) => ({
    field,
    id: `group-${field.id}`,
    title: field.name,
    icon: 'group',
    width: GROUP_WIDTH,
    groupKeys: grouped.slice(0, level + 1).map(cellKey),
  }));
  const cells = shownFields(scope).map((field) => ({
    field,
    id: String(field.id),
    title: field.name,
    icon: field.error ? 'broken' : field.type,
    themeOverride: field.error ? { bgIconHeader: '#e03131' } : undefined,
    width: options[field.id]?.width ?? DEFAULT_WIDTH,
    hasMenu: rights.editView || rights.alter(field),
  }));
  return [...groups, ...cells].map((column) =>
    column.id === resizing?.id ? { ...column, width: resizing.width } : column,
  );
}

/** The field that a column lets the user read and edit; none for a group's column. */
export function fieldAt(columns: FieldColumn[], index: number): Field | undefined {
  return columns[index]?.groupKeys ? undefined : columns[index]?.field;
}
