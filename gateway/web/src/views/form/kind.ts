import { ClipboardListIcon } from 'lucide-react';
import { lazy } from 'react';
import type { ViewKind } from '@/views/registry';
import { PreviewLink } from './PreviewLink';

export default {
  type: 'form',
  label: 'Form',
  icon: ClipboardListIcon,
  rank: 5,
  tools: ['share'],
  Body: lazy(() => import('./FormBuilder')),
  Settings: PreviewLink,
} satisfies ViewKind;
