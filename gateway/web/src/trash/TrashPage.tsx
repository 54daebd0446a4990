import { Button, Group, NativeSelect, Table, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Trash2Icon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { applyChange, reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Page, Reply } from '@/api/types';
import { PageFrame } from '@/app/PageFrame';
import { reloadEverything } from '@/app/reloadEverything';
import { usePlace } from '@/app/usePlace';
import { hasPermission } from '@/permissions/hasPermission';
import { permissionsQuery } from '@/permissions/useCan';
import { confirmFinal } from '@/ui/dialogs';
import { useDraft } from '@/ui/forms';
import { Listing, Pager, RowButtons } from '@/ui/listing';
import { showNotice } from '@/ui/notices';
import { TimeAgo } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { humanize, plural } from '@/ui/text';

const PAGE_SIZE = 50;

interface TrashPlace {
  id: number;
  name: string;
  trashed: boolean;
}
type TrashWorkspace = Reply<'TrashWorkspace'>;

type TrashEntry = Reply<'TrashEntry', { names: string[] | null }>;

export default function TrashPage() {
  const places = useQuery({
    queryKey: ['trash', 'places'],
    queryFn: () => api.get<{ workspaces: TrashWorkspace[] }>('/trash/'),
    gcTime: 0,
  });
  return (
    <PageFrame
      title="Trash"
      intro="What was deleted waits here for a limited time, three days unless your installation says otherwise."
    >
      <Loaded query={places}>{({ workspaces }) => <TrashBrowser workspaces={workspaces} />}</Loaded>
    </PageFrame>
  );
}

function TrashBrowser({ workspaces }: { workspaces: TrashWorkspace[] }) {
  const { draft: chosen, set } = useDraft({ workspaceId: usePlace().workspace?.id, databaseId: 0 });
  const workspace = workspaces.find(({ id }) => id === chosen.workspaceId) ?? workspaces[0];
  const database = workspace?.applications.find(({ id }) => id === chosen.databaseId);
  const permissions =
    useQuery({ ...permissionsQuery(workspace?.id), enabled: workspace?.trashed === false }).data ?? [];
  if (!workspace) return <EmptyState icon={Trash2Icon} title="The trash is empty" />;

  const choices = (places: TrashPlace[]) =>
    places.map(({ id, name, trashed }) => ({ value: String(id), label: trashed ? `${name} (deleted)` : name }));
  // Only its admins are shown a workspace that is itself in the trash.
  const mayEmpty =
    workspace.trashed ||
    hasPermission(permissions, database ? 'application.empty_trash' : 'workspace.empty_trash', {
      workspaceId: workspace.id,
      applicationId: database?.id,
    });
  return (
    <Entries key={`${workspace.id}-${database?.id}`} workspace={workspace} database={database} mayEmpty={mayEmpty}>
      <NativeSelect
        aria-label="Workspace"
        data={choices(workspaces)}
        value={workspace.id}
        onChange={(event) => set({ workspaceId: Number(event.target.value), databaseId: 0 })}
      />
      <NativeSelect
        aria-label="Database"
        data={[{ value: '0', label: 'All databases' }, ...choices(workspace.applications)]}
        value={database?.id ?? 0}
        onChange={(event) => set({ databaseId: Number(event.target.value) })}
      />
    </Entries>
  );
}

function Entries({
  workspace,
  database,
  mayEmpty,
  children,
}: {
  workspace: TrashPlace;
  database?: TrashPlace;
  mayEmpty: boolean;
  children: ReactNode;
}) {
  const [page, setPage] = useState(1);
  const query = { application_id: database?.id };
  const entries = useQuery({
    queryKey: ['trash', 'entries', workspace.id, database?.id, page],
    queryFn: () => api.get<Page<TrashEntry>>(`/trash/workspace/${workspace.id}/`, { ...query, page, size: PAGE_SIZE }),
    gcTime: 0,
  });

  const restore = async ({ trash_item_type, trash_item_id, parent_trash_item_id }: TrashEntry) => {
    const parent = trash_item_type.startsWith('row') ? parent_trash_item_id : undefined;
    const restored = await applyChange(
      'It was not restored',
      api.patch('/trash/restore/', { trash_item_type, trash_item_id, parent_trash_item_id: parent }),
    );
    if (restored === undefined) return;
    if (entries.data?.results.length === 1) setPage(Math.max(1, page - 1));
    showNotice('Restored');
    await reloadEverything();
  };
  const empty = async () => {
    await applyChange('The trash was not emptied', api.delete(`/trash/workspace/${workspace.id}/`, { query }), [
      'trash',
      'places',
    ]);
    setPage(1);
    if (!workspace.trashed && !database?.trashed) await reload(['trash', 'entries']);
  };
  const askToEmpty = () =>
    confirmFinal(
      `Empty the trash of “${(database ?? workspace).name}”?`,
      'Nothing in it can be restored afterwards, by undo or otherwise.',
      'Delete for good',
      empty,
    );

  return (
    <>
      <Group gap="xs">
        {children}
        {mayEmpty && Boolean(entries.data?.count) && (
          <Button ml="auto" variant="light" color="red" onClick={askToEmpty}>
            Empty the trash
          </Button>
        )}
      </Group>
      <Loaded query={entries}>
        {({ count, results }) =>
          count === 0 ? (
            <EmptyState icon={Trash2Icon} title="The trash is empty" />
          ) : (
            <>
              <Listing head={['Item', 'Deleted', '']}>
                {results.map((entry) => (
                  <Table.Tr key={entry.id}>
                    <Table.Td>
                      <Text size="sm" fw={500} lineClamp={1} className="prose">
                        {entry.names?.filter(Boolean).slice(0, 10).join(', ') || entry.name || 'Unnamed'}
                      </Text>
                      <Text size="xs" c="dimmed">
                        {describeEntry(entry)}
                      </Text>
                    </Table.Td>
                    <Table.Td>
                      <TimeAgo time={entry.trashed_at} />
                      {entry.user_who_trashed && (
                        <Text size="xs" c="dimmed">
                          by {entry.user_who_trashed}
                        </Text>
                      )}
                    </Table.Td>
                    <RowButtons>
                      <Button size="xs" variant="default" onClick={() => restore(entry)}>
                        Restore
                      </Button>
                    </RowButtons>
                  </Table.Tr>
                ))}
              </Listing>
              <Pager count={count} size={PAGE_SIZE} page={page} onChange={setPage} />
            </>
          )
        }
      </Loaded>
    </>
  );
}

function describeEntry({ trash_item_type: type, names, parent_name }: TrashEntry): string {
  const kind =
    type === 'rows' && names ? plural(names.length, 'row') : humanize(type.replace('application', 'database'));
  return parent_name ? `${kind} in ${parent_name}` : kind;
}
