import { Box, Text } from '@mantine/core';
import type { CSSProperties } from 'react';
import type { Row } from '@/api/types';
import { CellView } from '@/fields/CellView';
import { cellOf, isEmptyCell, titleOf } from '@/fields/cells';
import { cssShade } from '@/ui/colors';
import { colorsOfRow } from '@/views/rowColors';
import { shownFields, useViewScope, type ViewScope } from '@/views/scope';

/** The inside of a row's card. All of it is phrasing content, since a card is a button. */
export function CardContent({ row, keepEmpty }: { row: Row; keepEmpty?: boolean }) {
  const scope = useViewScope();
  const fields = shownFields(scope).filter(
    (field) => !field.primary && (keepEmpty || !isEmptyCell(cellOf(row, field), field)),
  );
  return (
    <>
      <Text span display="block" fw={600} size="sm" truncate lh="22px">
        {titleOf(row, scope.fields)}
      </Text>
      {fields.map((field) => (
        <Box key={field.id} component="span" display="block" mt={8} h={40}>
          <Text span display="block" size="xs" c="dimmed" truncate lh="18px">
            {field.name}
          </Text>
          <CellView compact field={field} value={cellOf(row, field)} />
        </Box>
      ))}
    </>
  );
}

export function cardHeight(scope: ViewScope): number {
  return 48 + 48 * shownFields(scope).filter((field) => !field.primary).length;
}

/** A card's share of the view's row colours. */
export function cardColors(row: Row, scope: ViewScope): CSSProperties {
  const { border, background } = colorsOfRow(row, scope);
  return {
    background: background && cssShade(background, 'wash'),
    boxShadow: border && `inset 4px 0 0 ${cssShade(border, 'solid')}`,
  };
}
