import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Reply } from '@/api/types';
import { ApiError } from '@/errors/ApiError';
import { hasPermission } from '@/permissions/hasPermission';
import { permissionsQuery } from '@/permissions/useCan';
import { confirmFinal } from '@/ui/dialogs';
import { showNotice, showProblem } from '@/ui/notices';
import { plural } from '@/ui/text';
import { countItems } from './items';
import { inPlainWords, reloadTrash, type TrashRange } from './queries';

type Emptying = Reply<'TrashEmptying'>;

/** Offered if the user may destroy something here. It destroys only what its question counted. */
export function EmptyButton({ workspace, database }: TrashRange) {
  const permissions = useQuery({ ...permissionsQuery(workspace.id), enabled: !workspace.trashed }).data ?? [];
  // Only its admins are shown a workspace that is itself in the trash.
  const allowed =
    workspace.trashed ||
    hasPermission(permissions, database ? 'application.empty_trash' : 'workspace.empty_trash', {
      workspaceId: workspace.id,
      applicationId: database?.id,
    });
  const path = `/trash/workspace/${workspace.id}/` as const;
  const query = { application_id: database?.id };
  const counted = useQuery({
    queryKey: ['trash', 'contents', workspace.id, database?.id, 'emptying'],
    queryFn: () => api.get<Emptying>(`${path}emptying/`, query),
    enabled: allowed,
    gcTime: 0,
  });

  const ask = (emptying: Emptying, preface = '') =>
    confirmFinal(
      `Empty the trash of “${(database ?? workspace).name}”?`,
      preface + consequenceOf(emptying),
      'Delete for good',
      () => empty(emptying),
    );

  const empty = async ({ receipt, items }: Emptying) => {
    try {
      await api.delete(path, { query: { ...query, receipt } }).catch(inPlainWords);
      showNotice(`Deleted ${countItems(items)} for good`);
    } catch (cause) {
      const outdated = cause instanceof ApiError && cause.code === 'ERROR_CHANGED_SINCE';
      const now = outdated ? (await counted.refetch()).data : undefined;
      if (now && countItems(now.items))
        ask(now, 'The trash changed while you were asked, so nothing was deleted yet. ');
      else showProblem('The trash was not emptied', cause);
    }
    await reloadTrash();
  };

  const emptying = counted.data;
  if (!allowed || !emptying || !countItems(emptying.items)) return null;
  return (
    <Button ml="auto" variant="light" color="red" onClick={() => ask(emptying)}>
      Empty the trash
    </Button>
  );
}

function consequenceOf({ items, kept }: Emptying): string {
  const contents =
    items.workspace || items.application || items.table || items.field ? ', with all that is inside' : '';
  const staying = kept > 0 ? ` ${plural(kept, 'item')} that you may not delete will stay.` : '';
  return `This deletes ${countItems(items)} for good${contents}. Undo cannot bring anything back.${staying}`;
}
