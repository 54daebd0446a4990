import { SquareKanbanIcon } from 'lucide-react';
import { createElement, lazy } from 'react';
import type { Field } from '@/api/types';
import type { ViewKind } from '@/views/registry';
import { KeyFieldSelect } from '@/views/toolbar/KeyField';

const fits = (field: Field) => field.type === 'single_select';

export default {
  type: 'kanban',
  label: 'Kanban',
  icon: SquareKanbanIcon,
  rank: 3,
  tools: ['fields', 'filter', 'sort', 'color', 'cover', 'search'],
  Body: lazy(() => import('./KanbanView')),
  Settings: () => createElement(KeyFieldSelect, { option: 'single_select_field', label: 'Stacked by', fits }),
  initial: (fields) => ({ single_select_field: fields.find(fits)?.id }),
} satisfies ViewKind;
