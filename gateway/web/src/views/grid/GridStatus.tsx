import { Button, Paper } from '@mantine/core';
import { Trash2Icon } from 'lucide-react';
import { reasonOf } from '@/errors/ApiError';
import type { RowWindow } from '@/rows/RowWindow';
import { plural } from '@/ui/text';

interface Props {
  rows: RowWindow;
  ticked: number;
  onDelete: () => void;
}

/** What floats over the grid's corner. */
export function GridStatus({ rows, ticked, onDelete }: Props) {
  return (
    <div className="grid-status">
      {ticked > 0 && (
        <Button size="xs" color="red.9" leftSection={<Trash2Icon />} onClick={onDelete}>
          Delete {plural(ticked, 'row')}
        </Button>
      )}
      {rows.isHolding && (
        <Paper withBorder shadow="xs" px="sm" py={4} fz="xs">
          The view’s filters and order apply when you leave this row
        </Paper>
      )}
      {rows.error !== undefined && (
        <Button size="xs" variant="default" title={reasonOf(rows.error)} onClick={() => rows.refresh()}>
          Some rows did not load. Try again
        </Button>
      )}
    </div>
  );
}
