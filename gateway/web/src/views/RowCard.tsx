import { Box, Center, Text } from '@mantine/core';
import { ImageIcon } from 'lucide-react';
import type { CSSProperties } from 'react';
import type { Row, StoredFile } from '@/api/types';
import { CellView } from '@/fields/CellView';
import { cellKey, cellOf, isEmptyCell, titleOf } from '@/fields/cells';
import { thumbnailOf } from '@/files/files';
import { cssShade } from '@/ui/colors';
import { colorsOfRow } from './rowColors';
import { shownFields, useViewScope, type ViewScope } from './scope';

const COVER_HEIGHT = 150;

/** The inside of a row's card. All of it is phrasing content, since a card is a button. */
export function CardContent({ row, keepEmpty }: { row: Row; keepEmpty?: boolean }) {
  const scope = useViewScope();
  const fields = shownFields(scope).filter(
    (field) => !field.primary && (keepEmpty || !isEmptyCell(cellOf(row, field), field)),
  );
  const cover = scope.view.card_cover_image_field;
  return (
    <>
      {' '}
      {cover && <Cover files={row[cellKey({ id: cover })]} keepEmpty={keepEmpty} />}{' '}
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

/** A visitor may not have the cover's field, so the cell is taken as it comes. */
function Cover({ files, keepEmpty }: { files: unknown; keepEmpty?: boolean }) {
  const src = ([files ?? []].flat() as StoredFile[]).map((file) => thumbnailOf(file, 'card_cover')).find(Boolean);
  if (src)
    return <img className="card-cover" src={src} alt="" height={COVER_HEIGHT} loading="lazy" draggable={false} />;
  return (
    keepEmpty && (
      <Center component="span" className="card-cover" h={COVER_HEIGHT}>
        <ImageIcon />
      </Center>
    )
  );
}

export function cardHeight(scope: ViewScope): number {
  return (
    (scope.view.card_cover_image_field ? COVER_HEIGHT : 0) +
    48 +
    48 * shownFields(scope).filter((field) => !field.primary).length
  );
}

/** A card's share of the view's row colours. */
export function cardColors(row: Row, scope: ViewScope): CSSProperties {
  const { border, background } = colorsOfRow(row, scope);
  return {
    background: background && cssShade(background, 'wash'),
    boxShadow: border && `inset 4px 0 0 ${cssShade(border, 'solid')}`,
  };
}
