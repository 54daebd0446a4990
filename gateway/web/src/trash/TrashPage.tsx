import { Button, Group, NativeSelect, Table, Text } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { Trash2Icon } from 'lucide-react';
import { useState } from 'react';
import { api } from '@/api/client';
import type { Page, Reply } from '@/api/types';
import { PageFrame } from '@/layout/PageFrame';
import { usePlace } from '@/navigation/usePlace';
import { reloadEverything } from '@/rows/reload';
import { useDraft } from '@/ui/forms';
import { Listing, RowButtons } from '@/ui/listing';
import { showNotice, showProblem } from '@/ui/notices';
import { TimeAgo } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { humanize, plural } from '@/ui/text';
import { EmptyButton } from './EmptyButton';
import { nounOf } from './items';
import {
  inPlainWords,
  reloadTrash,
  type TrashPlace,
  type TrashRange,
  type TrashWorkspace,
  useLiveTrash,
  useTrashMessages,
} from './queries';

const PAGE_SIZE = 50;

type TrashEntry = Reply<'TrashEntry', { names: string[] | null; restore_first: string | null }>;

export default function TrashPage() {
  const places = useQuery({
    queryKey: ['trash', 'places'],
    queryFn: () => api.get<{ workspaces: TrashWorkspace[] }>('/trash/'),
    gcTime: 0,
  });
  useLiveTrash();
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
  if (!workspace) return <EmptyState icon={Trash2Icon} title="The trash is empty" />;

  const choices = (places: TrashPlace[]) =>
    places.map(({ id, name, trashed }) => ({ value: String(id), label: trashed ? `${name} (deleted)` : name }));
  return (
    <>
      <Group gap="xs">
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
        <EmptyButton workspace={workspace} database={database} />
      </Group>
      <Entries key={`${workspace.id}-${database?.id}`} workspace={workspace} database={database} />
    </>
  );
}

function Entries({ workspace, database }: TrashRange) {
  const [page, setPage] = useState(1);
  useTrashMessages(workspace.id);
  const entries = useQuery({
    queryKey: ['trash', 'contents', workspace.id, database?.id, page],
    queryFn: () =>
      api.get<Page<TrashEntry>>(`/trash/workspace/${workspace.id}/`, {
        application_id: database?.id,
        page,
        size: PAGE_SIZE,
      }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const lastPage = Math.max(1, Math.ceil((entries.data?.count ?? Infinity) / PAGE_SIZE));
  if (page > lastPage) setPage(lastPage);

  return (
    <Loaded query={entries}>
      {({ count, results }) =>
        count === 0 ? (
          <EmptyState icon={Trash2Icon} title="The trash is empty" />
        ) : (
          <Listing head={['Item', 'Deleted', '']} paging={{ count, size: PAGE_SIZE, page, onChange: setPage }}>
            {results.map((entry) => (
              <Table.Tr key={entry.id}>
                <Table.Td>
                  <Text size="sm" fw={500} lineClamp={1} className="prose">
                    {nameOf(entry)}
                  </Text>
                  <Text size="xs" c="dimmed" className="prose">
                    {describeEntry(entry, workspace)}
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
                  {entry.can_restore && <RestoreButton entry={entry} />}
                  {entry.restore_first && (
                    <Text size="xs" c="dimmed" ta="right" className="prose">
                      “{entry.restore_first}” must be restored first
                    </Text>
                  )}
                </RowButtons>
              </Table.Tr>
            ))}
          </Listing>
        )
      }
    </Loaded>
  );
}

function RestoreButton({ entry }: { entry: TrashEntry }) {
  const { trash_item_type, trash_item_id } = entry;
  const parent_trash_item_id = isRows(entry) ? entry.parent_trash_item_id : undefined;
  const restoring = useMutation({
    mutationFn: () =>
      api.patch('/trash/restore/', { trash_item_type, trash_item_id, parent_trash_item_id }).catch(inPlainWords),
    onSuccess: () => {
      showNotice('Restored');
      return reloadEverything();
    },
    onError: (cause) => {
      showProblem('It was not restored', cause);
      return reloadTrash();
    },
  });
  return (
    <Button size="xs" variant="default" loading={restoring.isPending} onClick={() => restoring.mutate()}>
      Restore
    </Button>
  );
}

function isRows(entry: TrashEntry): boolean {
  return entry.trash_item_type.startsWith('row');
}

/** The `name` of a single row is its id. Rows whose names are hidden from the user have no `names`. */
function nameOf(entry: TrashEntry): string {
  if (!isRows(entry)) return entry.name;
  if (!entry.names) return entry.trash_item_type === 'row' ? 'A row' : entry.name;
  return entry.names.filter(Boolean).slice(0, 10).join(', ') || 'Unnamed';
}

function describeEntry(entry: TrashEntry, workspace: TrashWorkspace): string {
  const { trash_item_type: type, names, parent_name } = entry;
  const kind = type === 'rows' && names ? plural(names.length, 'row') : humanize(nounOf(type));
  const inATable = !['workspace', 'application', 'table'].includes(type);
  const database = workspace.applications.find(({ id }) => id === entry.application)?.name;
  const path = inATable ? [database, parent_name] : [type === 'table' ? (database ?? parent_name) : parent_name];
  return [kind, path.filter(Boolean).join(' › ')].filter(Boolean).join(' in ');
}
