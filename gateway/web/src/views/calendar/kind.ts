import { CalendarDaysIcon } from 'lucide-react';
import { createElement, lazy } from 'react';
import type { Field } from '@/api/types';
import { isList } from '@/fields/computedResults';
import type { ViewKind } from '@/views/registry';
import { KeyFieldSelect } from '@/views/toolbar/KeyField';

const fits = (field: Field) => Boolean(field.date_format) && !isList(field);

export default {
  type: 'calendar',
  label: 'Calendar',
  icon: CalendarDaysIcon,
  rank: 4,
  tools: ['filter', 'sort', 'color', 'search'],
  Body: lazy(() => import('./CalendarView')),
  Settings: () => createElement(KeyFieldSelect, { option: 'date_field', label: 'Placed by', fits }),
  initial: (fields) => ({ date_field: fields.find(fits)?.id }),
} satisfies ViewKind;
