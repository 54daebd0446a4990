import { LayoutGridIcon } from 'lucide-react';
import { lazy } from 'react';
import type { ViewKind } from '@/views/registry';

export default {
  type: 'gallery',
  label: 'Gallery',
  icon: LayoutGridIcon,
  rank: 2,
  tools: ['fields', 'filter', 'sort', 'color', 'share', 'search'],
  Body: lazy(() => import('./GalleryView')),
} satisfies ViewKind;
