const VERBS: Record<string, string> = {
  create: 'adding',
  update: 'changing',
  delete: 'deleting',
  move: 'moving',
  order: 'reordering',
  duplicate: 'duplicating',
  import: 'importing',
  change: 'changing',
  rotate: 'renewing',
  upsert: 'writing',
  sync: 'syncing',
};

const NOUNS: Record<string, string> = {
  rows: 'rows',
  group: 'a workspace',
  groups: 'workspaces',
  application: 'a database',
  applications: 'databases',
  view_filter: 'a filter',
  view_filter_group: 'a filter group',
  view_sort: 'a sort',
  view_group: 'a grouping',
  view_field_options: 'a view’s fields',
  view_slug: 'a shared link',
  decoration: 'row colours',
  primary_field: 'the primary field',
};

/** An action type as a phrase that follows "Undid": `delete_view_sort` is "deleting a sort". */
export function describeAction(type: string): string {
  const [verb = '', ...rest] = type.split('_');
  const thing = rest.join(' ');
  if (!VERBS[verb]) return type.replaceAll('_', ' ');
  return `${VERBS[verb]} ${NOUNS[rest.join('_')] ?? (thing.endsWith('s') ? thing : `a ${thing}`)}`;
}
