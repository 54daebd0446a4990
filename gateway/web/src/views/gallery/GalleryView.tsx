import { Box, Button, SimpleGrid, Skeleton, UnstyledButton } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { useVirtualizer } from '@tanstack/react-virtual';
import { PlusIcon } from 'lucide-react';
import { useEffect, useState } from 'react';
import { PAGE_ROWS } from '@/rows/RowPages';
import { ErrorState, Spinner } from '@/ui/states';
import { NoRows } from '@/views/NoRows';
import { CardContent, cardColors, cardHeight } from '@/views/RowCard';
import { useViewScope } from '@/views/scope';
import { viewRowSource } from '@/views/sources';
import { useRowWindow } from '@/views/useRowWindow';

const CARD_WIDTH = 250;
const GAP = 14;

export default function GalleryView() {
  const scope = useViewScope();
  const rows = useRowWindow(scope.tableId, viewRowSource(scope), scope.search);
  const { ref, width } = useElementSize();
  const perLine = Math.max(1, Math.floor(width / (CARD_WIDTH + GAP)));
  const lineHeight = cardHeight(scope) + GAP;
  // The page grows as it is scrolled: a million cards are taller than a browser lets an element be.
  const [reach, setReach] = useState(2 * PAGE_ROWS);
  const count = Math.min(rows.count ?? 0, reach);
  const lines = useVirtualizer({
    count: Math.ceil(count / perLine),
    getScrollElement: () => ref.current,
    estimateSize: () => lineHeight,
    overscan: 3,
    paddingStart: GAP,
    paddingEnd: 60,
  });
  const shown = lines.getVirtualItems();
  const start = (shown[0]?.index ?? 0) * perLine;
  const end = start + shown.length * perLine;

  // biome-ignore lint/correctness/useExhaustiveDependencies: lines are measured again when their height changes
  useEffect(() => lines.measure(), [lines, lineHeight]);
  useEffect(() => {
    rows.show(start, end);
    setReach((before) => Math.max(before, end + PAGE_ROWS));
  }, [rows, start, end]);

  const card = (index: number) => {
    const row = rows.at(index);
    if (!row) return index < count && <Skeleton key={`loading-${index}`} height={lineHeight - GAP} />;
    return (
      <UnstyledButton
        key={row.id}
        className="card"
        h={lineHeight - GAP}
        style={cardColors(row, scope)}
        onClick={() => scope.openRow(row)}
      >
        <CardContent row={row} keepEmpty />
      </UnstyledButton>
    );
  };

  return (
    <Box className="fill" bg="var(--panel)">
      <div ref={ref} className="scroll">
        {rows.error !== undefined && <ErrorState error={rows.error} retry={() => rows.refresh()} />}
        {rows.count === undefined && !rows.error && <Spinner />}
        {rows.count === 0 && <NoRows />}
        <Box pos="relative" h={lines.getTotalSize()}>
          {shown.map((line) => (
            <SimpleGrid
              key={line.key}
              cols={perLine}
              spacing={GAP}
              pos="absolute"
              top={line.start}
              left={GAP}
              right={GAP}
            >
              {Array.from({ length: perLine }, (_, offset) => card(line.index * perLine + offset))}
            </SimpleGrid>
          ))}
        </Box>
      </div>
      {scope.rights.createRow && (
        <Button
          pos="absolute"
          right={24}
          bottom={20}
          radius="xl"
          leftSection={<PlusIcon />}
          onClick={() => scope.draftRow({})}
        >
          New row
        </Button>
      )}
    </Box>
  );
}
