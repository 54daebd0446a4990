import { Anchor, Group, Text } from '@mantine/core';
import { SquareCheckIcon, SquareIcon } from 'lucide-react';
import type { Field } from '@/api/types';
import { FileList } from '@/files/FileList';
import { FileThumbnail } from '@/files/FileThumbnail';
import { cssShade } from '@/ui/colors';
import { faceOf } from './cells';
import { kindOf } from './registry';

/** The grid's measures, which a rating needs to tell which symbol was pressed. */
export const CELL_PADDING = 10;
export const SYMBOL_WIDTH = 17;

export function ColorChip({ text, color }: { text: string; color: string }) {
  return (
    <span className="chip" style={{ background: cssShade(color, 'fill'), color: cssShade(color, 'text') }}>
      {text}
    </span>
  );
}

export function FieldGlyph({ field }: { field: { type: string } }) {
  const Glyph = kindOf(field).icon;
  return <Glyph color="var(--mantine-color-dimmed)" />;
}

/** A cell to read. `compact` keeps it to one line and makes no link, for use inside a button. */
export function CellView({ value, field, compact }: { value: unknown; field: Field; compact?: boolean }) {
  const face = faceOf(value, field);
  switch (face.kind) {
    case 'chips':
      return (
        <Group component="span" gap={4} wrap={compact ? 'nowrap' : 'wrap'} style={{ overflow: 'hidden' }}>
          {face.chips.map((chip) => (
            <ColorChip key={chip.id} {...chip} />
          ))}
        </Group>
      );
    case 'files':
      return compact ? (
        <Group component="span" gap={4} wrap="nowrap" style={{ overflow: 'hidden' }}>
          {face.files.slice(0, 10).map((file) => (
            <FileThumbnail key={file.name + file.visible_name} file={file} size={22} />
          ))}
        </Group>
      ) : (
        <FileList files={face.files} />
      );
    case 'check':
      return face.checked ? (
        <SquareCheckIcon role="img" aria-label="Yes" color="var(--accent)" />
      ) : (
        <SquareIcon role="img" aria-label="No" color="var(--mantine-color-dimmed)" />
      );
    case 'rating':
      return (
        <Text span role="img" aria-label={`${face.value} of ${face.max}`} c={cssShade(face.color, 'solid')}>
          {face.symbol.repeat(face.value)}
        </Text>
      );
    case 'text':
      if (compact)
        return (
          <Text span display="block" size="sm" truncate>
            {face.text}
          </Text>
        );
      return face.href ? (
        <Anchor size="sm" href={face.href} target="_blank" rel="noopener noreferrer" className="prose">
          {face.text}
        </Anchor>
      ) : (
        <Text span size="sm" className="prose">
          {face.text}
        </Text>
      );
  }
}
