import { Badge, NativeSelect, SimpleGrid, Table, TextInput } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ScrollTextIcon } from 'lucide-react';
import { api } from '@/api/client';
import type { Page, Reply, Workspace } from '@/api/types';
import dayjs from '@/ui/dayjs';
import { useDraft } from '@/ui/forms';
import { Listing, Pager } from '@/ui/listing';
import { EmptyState, Loaded } from '@/ui/states';
import { humanize, plural } from '@/ui/text';
import { useDatabases } from '@/workspace/queries';
import { SettingsFrame } from '@/workspace/SettingsFrame';

const PAGE_SIZE = 50;

type AuditEntry = Reply<
  'AuditEntry',
  { subject: { name?: string; email?: string; table_id?: number; row_count?: number } }
>;

export default function AuditLogPage() {
  return (
    <SettingsFrame page="audit-log" intro="What was done in this workspace, newest first.">
      {(workspace) => <AuditLog workspace={workspace} />}
    </SettingsFrame>
  );
}

function AuditLog({ workspace }: { workspace: Workspace }) {
  const { draft, set } = useDraft({ user_id: '', action_type: '', from: '', to: '', page: 1 });
  const tables = useDatabases(workspace).flatMap((database) => database.tables);
  const query = {
    ...draft,
    size: PAGE_SIZE,
    from: draft.from && dayjs(draft.from).toISOString(),
    to: draft.to && dayjs(draft.to).endOf('day').toISOString(),
  };
  const log = useQuery({
    queryKey: ['audit-log', workspace.id, query],
    queryFn: () => api.get<Page<AuditEntry>>(`/workspaces/${workspace.id}/audit-log/`, query),
    placeholderData: keepPreviousData,
  });
  const narrowBy = (key: Exclude<keyof typeof draft, 'page'>) => ({
    value: draft[key],
    onChange: (event: { target: { value: string } }) => set({ [key]: event.target.value, page: 1 }),
  });
  const types = [...new Set([draft.action_type, ...(log.data?.results.map((entry) => entry.action_type) ?? [])])]
    .filter(Boolean)
    .sort();

  const subjectOf = ({ subject }: AuditEntry) => {
    const table = tables.find(({ id }) => id === subject.table_id)?.name;
    const what = subject.row_count ? plural(subject.row_count, 'row') : (subject.name ?? subject.email);
    return [...new Set([what, table])].filter(Boolean).join(' in ');
  };

  return (
    <>
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
        <NativeSelect
          label="Who"
          data={[
            { value: '', label: 'Anyone' },
            ...workspace.users.map(({ user_id, name }) => ({ value: String(user_id), label: name })),
          ]}
          {...narrowBy('user_id')}
        />
        <NativeSelect
          label="Action"
          data={[{ value: '', label: 'Any' }, ...types.map((value) => ({ value, label: labelOf(value) }))]}
          {...narrowBy('action_type')}
        />
        <TextInput type="date" label="From" max="9999-12-31" {...narrowBy('from')} />
        <TextInput type="date" label="To" max="9999-12-31" {...narrowBy('to')} />
      </SimpleGrid>
      <Loaded query={log}>
        {({ count, results }) =>
          count === 0 ? (
            <EmptyState icon={ScrollTextIcon} title="No entries match" />
          ) : (
            <>
              <Listing head={['When', 'Who', 'Action', 'On']}>
                {results.map((entry) => (
                  <Table.Tr key={entry.id}>
                    <Table.Td c="dimmed">{dayjs(entry.timestamp).format('D MMM YYYY, HH:mm:ss')}</Table.Td>
                    <Table.Td>{entry.user.name || 'Nobody signed in'}</Table.Td>
                    <Table.Td>
                      {labelOf(entry.action_type)}{' '}
                      {entry.action_command_type !== 'DO' && (
                        <Badge variant="light" size="sm">
                          {entry.action_command_type === 'UNDO' ? 'undone' : 'redone'}
                        </Badge>
                      )}
                    </Table.Td>
                    <Table.Td className="prose">{subjectOf(entry)}</Table.Td>
                  </Table.Tr>
                ))}
              </Listing>
              <Pager count={count} size={PAGE_SIZE} page={draft.page} onChange={(page) => set({ page })} />
            </>
          )
        }
      </Loaded>
    </>
  );
}

/** The API calls a database an application, and a workspace a group. */
function labelOf(actionType: string): string {
  return humanize(actionType.replace('application', 'database').replace(/(?<!view_|filter_)group/, 'workspace'));
}
