import type { SpriteMap, Theme } from '@glideapps/glide-data-grid';
import { ListTreeIcon, type LucideIcon, TriangleAlertIcon } from 'lucide-react';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { CELL_PADDING } from '@/fields/CellView';
import { FIELD_KINDS } from '@/fields/registry';
import { FONT_FAMILY } from '@/ui/theme';

export const ROW_HEIGHTS = { small: 33, medium: 55, large: 99 };
export const MARKER_WIDTH = 64;

const common = {
  fontFamily: FONT_FAMILY,
  baseFontStyle: '13px',
  headerFontStyle: '500 13px',
  markerFontStyle: '11px',
  cellHorizontalPadding: CELL_PADDING,
  headerIconSize: 16,
  accentFg: '#fff',
};

export const LIGHT_GRID: Partial<Theme> = {
  ...common,
  accentColor: '#3b5bdb',
  accentLight: 'rgba(59, 91, 219, 0.08)',
  linkColor: '#3b5bdb',
  textDark: '#1d2129',
  textMedium: '#5f6775',
  textLight: '#6b7280',
  textHeader: '#1d2129',
  textHeaderSelected: '#fff',
  bgCell: '#fff',
  bgCellMedium: '#f7f8fa',
  bgHeader: '#f7f8fa',
  bgHeaderHasFocus: '#eceef2',
  bgHeaderHovered: '#eceef2',
  bgIconHeader: '#5f6775',
  borderColor: '#e3e5ea',
  horizontalBorderColor: '#e9ebef',
  bgSearchResult: '#fff3bf',
};

export const DARK_GRID: Partial<Theme> = {
  ...common,
  accentColor: '#5c7cfa',
  accentLight: 'rgba(92, 124, 250, 0.14)',
  linkColor: '#91a7ff',
  textDark: '#e4e6eb',
  textMedium: '#a0a6b3',
  textLight: '#9096a3',
  textHeader: '#e4e6eb',
  textHeaderSelected: '#fff',
  bgCell: '#1b1d23',
  bgCellMedium: '#16181d',
  bgHeader: '#16181d',
  bgHeaderHasFocus: '#252830',
  bgHeaderHovered: '#252830',
  bgIconHeader: '#a0a6b3',
  borderColor: '#2e313a',
  horizontalBorderColor: '#292c34',
  bgSearchResult: '#4a4119',
};

/** The canvas takes an icon as SVG text, so each is rendered once, off the page. */
function spriteOf(icon: LucideIcon): SpriteMap[string] {
  const holder = document.createElement('div');
  flushSync(() => createRoot(holder).render(createElement(icon, { strokeWidth: 1.75 })));
  return ({ bgColor }) => holder.innerHTML.replaceAll('currentColor', bgColor);
}

export const HEADER_ICONS: SpriteMap = {
  ...Object.fromEntries(FIELD_KINDS.map((kind) => [kind.type, spriteOf(kind.icon)])),
  group: spriteOf(ListTreeIcon),
  broken: spriteOf(TriangleAlertIcon),
};
