import type { TableSummary, View } from '@/api/types';

export function workspacePath(workspace: { id: number }, page?: string): string {
  return `/workspace/${workspace.id}${page ? `/${page}` : ''}`;
}

/** `page` is a view's id, or one of the table's own pages. */
export function tablePath(
  table: Pick<TableSummary, 'id' | 'database_id'>,
  page?: number | 'api' | 'webhooks' | 'access',
): string {
  return `/database/${table.database_id}/table/${table.id}${page ? `/${page}` : ''}`;
}

export function publicPath(view: View): string {
  return view.type === 'form' ? `/form/${view.slug}` : `/public/${view.type}/${view.slug}`;
}
