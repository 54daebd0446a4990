import { Group } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { Redo2Icon, Undo2Icon } from 'lucide-react';
import { usePlace } from '@/navigation/usePlace';
import { IconButton } from '@/ui/parts';
import { takeStep } from './undo';

/** Undo and redo among the changes to what is on screen, by button or by key. */
export function UndoButtons() {
  const { workspace, database, table, viewId } = usePlace();
  const scopes = { root: true, workspace: workspace?.id, application: database?.id, table: table?.id, view: viewId };
  const undo = () => takeStep('undo', scopes);
  const redo = () => takeStep('redo', scopes);
  useHotkeys([
    ['mod+Z', undo],
    ['mod+shift+Z', redo],
    ['mod+Y', redo],
  ]);
  return (
    <Group gap={0} wrap="nowrap">
      <IconButton icon={Undo2Icon} label="Undo (Ctrl+Z)" data-repeatable onClick={undo} />
      <IconButton icon={Redo2Icon} label="Redo (Ctrl+Shift+Z)" data-repeatable onClick={redo} />
    </Group>
  );
}
