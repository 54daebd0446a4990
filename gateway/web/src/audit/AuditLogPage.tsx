import { NativeSelect, SimpleGrid, Table, Text, TextInput } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ScrollTextIcon } from 'lucide-react';
import { api } from '@/api/client';
import type { Page, Reply, Workspace } from '@/api/types';
import { SettingsFrame } from '@/layout/SettingsFrame';
import { memberLabel } from '@/people/labels';
import dayjs from '@/ui/dayjs';
import { useDraft } from '@/ui/forms';
import { Listing } from '@/ui/listing';
import { EmptyState, Loaded } from '@/ui/states';
import type { AuditEntry } from './AuditEntry';
import { actionChoices, sentenceOf } from './sentences';

const PAGE_SIZE = 50;

export default function AuditLogPage() {
  return (
    <SettingsFrame page="audit-log" intro="What was done in this workspace, newest first.">
      {(workspace) => <AuditLog workspace={workspace} />}
    </SettingsFrame>
  );
}

function AuditLog({ workspace }: { workspace: Workspace }) {
  const { draft, set } = useDraft({ user_id: '', action_type: '', from: '', to: '', page: 1 });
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
  const logged = useQuery({
    queryKey: ['audit-log', workspace.id, 'filters'],
    queryFn: () => api.get<Reply<'AuditChoices'>>(`/workspaces/${workspace.id}/audit-log/filters/`),
  }).data;
  const people = peopleOf(workspace, logged?.users ?? []);

  return (
    <>
      <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs">
        <NativeSelect
          label="Who"
          data={[
            { value: '', label: 'Anyone' },
            ...[...people].map(([id, label]) => ({ value: String(id), label })),
            { value: '0', label: 'Form visitors and Rowhouse itself' },
          ]}
          {...narrowBy('user_id')}
        />
        <NativeSelect
          label="Action"
          data={[{ value: '', label: 'Any' }, ...actionChoices(logged?.action_types ?? [])]}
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
            <Listing
              head={['When', 'What happened']}
              paging={{ count, size: PAGE_SIZE, page: draft.page, onChange: (page) => set({ page }) }}
            >
              {results.map((entry) => {
                const { who, did } = sentenceOf(entry, people);
                return (
                  <Table.Tr key={entry.id}>
                    <Table.Td c="dimmed" w="22%" style={{ verticalAlign: 'top' }}>
                      {dayjs(entry.timestamp).format('D MMM YYYY, HH:mm:ss')}
                    </Table.Td>
                    <Table.Td className="prose">
                      <Text span inherit fw={600}>
                        {who}
                      </Text>{' '}
                      {did}
                    </Table.Td>
                  </Table.Tr>
                );
              })}
            </Listing>
          )
        }
      </Loaded>
    </>
  );
}

/** The members, and the former members who are in the log. */
function peopleOf({ users }: Workspace, logged: Reply<'AuditPerson'>[]): Map<number, string> {
  const members = users.map((member) => [member.user_id, memberLabel(member, users)] as const);
  const former = logged
    .filter(({ id }) => !users.some((member) => member.user_id === id))
    .map(({ id, name, email }) => [id, `${name} (${email})`] as const);
  return new Map([...members, ...former].sort((a, b) => a[1].localeCompare(b[1])));
}
