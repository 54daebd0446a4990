import { SegmentedControl } from '@mantine/core';
import { Rows3Icon } from 'lucide-react';
import type { View } from '@/api/types';
import { humanize } from '@/ui/text';
import { updateView } from '@/views/changes';
import { useViewScope } from '@/views/scope';
import { Tool } from '@/views/toolbar/Tool';

export function RowHeightTool() {
  const { view } = useViewScope();
  return (
    <Tool icon={Rows3Icon} label="Height" width={260}>
      <SegmentedControl
        size="xs"
        aria-label="Row height"
        value={view.row_height_size}
        data={['small', 'medium', 'large'].map((value) => ({ value, label: humanize(value) }))}
        onChange={(size) => updateView(view, { row_height_size: size as View['row_height_size'] })}
      />
    </Tool>
  );
}
