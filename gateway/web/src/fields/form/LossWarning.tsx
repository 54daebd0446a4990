import { Alert, Table, Text } from '@mantine/core';
import { TriangleAlertIcon } from 'lucide-react';
import type { Reply } from '@/api/types';
import { plural } from '@/ui/text';

export type ConversionLoss = Reply<'ConversionPreview'>;

export function LossWarning({ loss }: { loss: ConversionLoss }) {
  const effects = [
    loss.cells_emptied > 0 && `${plural(loss.cells_emptied, 'cell')} would be emptied`,
    loss.cells_changed > 0 && `${plural(loss.cells_changed, 'cell')} would change`,
  ];
  return (
    <Alert color="yellow" icon={<TriangleAlertIcon />} p="sm">
      <Text fw={600} size="sm">
        {effects.filter(Boolean).join(', and ')}
      </Text>
      <Table
        my={6}
        layout="fixed"
        verticalSpacing={2}
        horizontalSpacing={0}
        withRowBorders={false}
        data={{
          head: ['Row', 'Now', 'Afterwards'],
          body: loss.examples
            .slice(0, 5)
            .map(({ row_id, before, after }) => [row_id, before?.slice(0, 40), after?.slice(0, 40) ?? 'empty']),
        }}
        className="prose"
      />
      <Text size="sm">Undo brings them back.</Text>
    </Alert>
  );
}
