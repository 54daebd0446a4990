import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Field, View } from '@/api/types';

type ViewTool = 'fields' | 'filter' | 'sort' | 'group' | 'color' | 'cover' | 'share' | 'search';

/** A type of view. Each is a folder here with a `kind.ts`, which registers it. */
export interface ViewKind {
  type: string;
  label: string;
  icon: LucideIcon;
  rank: number;
  tools: ViewTool[];
  Body: ComponentType;
  /** Its own part of the toolbar. */
  Settings?: ComponentType;
  /** Options that make a new view useful at once. */
  initial?(fields: Field[]): Partial<View>;
}

const files = import.meta.glob<ViewKind>('./*/kind.ts', { eager: true, import: 'default' });

export const VIEW_KINDS = Object.values(files).sort((a, b) => a.rank - b.rank);

export function viewKindOf(view: View): ViewKind {
  return VIEW_KINDS.find((kind) => kind.type === view.type) ?? (VIEW_KINDS[0] as ViewKind);
}
