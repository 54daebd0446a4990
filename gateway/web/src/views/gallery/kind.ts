import { LayoutGridIcon } from 'lucide-react';
import { lazy } from 'react';
import type { ViewKind } from '@/views/registry';
import { holdsFiles } from '@/views/toolbar/CoverTool';

export default {
  type: 'gallery',
  label: 'Gallery',
  icon: LayoutGridIcon,
  rank: 2,
  tools: ['fields', 'filter', 'sort', 'color', 'cover', 'share', 'search'],
  Body: lazy(() => import('./GalleryView')),
  initial: (fields) => ({ card_cover_image_field: fields.find(holdsFiles)?.id }),
} satisfies ViewKind;
