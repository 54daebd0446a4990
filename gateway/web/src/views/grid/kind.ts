import { Table2Icon } from 'lucide-react';
import { lazy } from 'react';
import type { ViewKind } from '@/views/registry';
import { RowHeightTool } from './RowHeightTool';

export default {
  type: 'grid',
  label: 'Grid',
  icon: Table2Icon,
  rank: 1,
  tools: ['fields', 'filter', 'sort', 'group', 'color', 'share', 'search'],
  Body: lazy(() => import('./GridView')),
  Settings: RowHeightTool,
} satisfies ViewKind;
