import type { ColorRule, Decoration, Field, Row, SelectOption } from '@/api/types';
import { cellOf } from '@/fields/cells';
import { optionChip } from '@/fields/formats/lists';
import { type FilterTree, passesTree } from '@/filters/tree';
import type { ViewScope } from './scope';

export function treeOfRule(rule: ColorRule): FilterTree {
  return { conjunction: rule.operator, filters: rule.filters, groups: rule.filter_groups ?? [] };
}

function colorFrom(
  { value_provider_type, value_provider_conf: conf }: Decoration,
  row: Row,
  fields: Field[],
): string | undefined {
  if (value_provider_type === 'single_select_color') {
    const field = fields.find(({ id }) => id === conf.field_id);
    const option = field && (cellOf(row, field) as SelectOption | null);
    return option ? optionChip(option, field).color : undefined;
  }
  // A rule without conditions colours every row; one whose conditions are unfinished colours none.
  return conf.colors?.find((rule) => rule.filters.length === 0 || passesTree(treeOfRule(rule), row, fields))?.color;
}

export function colorsOfRow(row: Row, { view, fields }: ViewScope): { border?: string; background?: string } {
  const colorOf = (type: Decoration['type']) => {
    const decoration = view.decorations.find((candidate) => candidate.type === type);
    return decoration && colorFrom(decoration, row, fields);
  };
  return { border: colorOf('left_border_color'), background: colorOf('background_color') };
}
