import { Code, Group, Table } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { modals } from '@mantine/modals';
import { useQuery } from '@tanstack/react-query';
import { EyeIcon, EyeOffIcon, KeyRoundIcon, PencilIcon, RefreshCwIcon, Trash2Icon } from 'lucide-react';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import { useDatabases } from '@/api/queries/workspaces';
import type { Workspace } from '@/api/types';
import { SettingsFrame } from '@/layout/SettingsFrame';
import { type Command, CommandMenu } from '@/ui/commands';
import { CopyAction } from '@/ui/copying';
import dayjs from '@/ui/dayjs';
import { confirmFinal } from '@/ui/dialogs';
import { Listing, RowButtons } from '@/ui/listing';
import { IconButton, NewButton } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';
import { type ApiToken, describeGrants, grantsOf } from './reach';
import { TokenForm } from './TokenForm';

export default function TokensPage() {
  const edit = (workspace: Workspace, token?: ApiToken) =>
    modals.open({
      title: token ? 'Edit token' : 'New token',
      size: 'lg',
      children: <TokenForm workspace={workspace} token={token} />,
    });
  return (
    <SettingsFrame
      page="tokens"
      intro="A token lets a script work with rows as you. It never allows more than you may do, and only you see it."
      action={(workspace) => <NewButton label="New token" onClick={() => edit(workspace)} />}
    >
      {(workspace) => <Tokens workspace={workspace} onEdit={(token) => edit(workspace, token)} />}
    </SettingsFrame>
  );
}

function Tokens({ workspace, onEdit }: { workspace: Workspace; onEdit: (token: ApiToken) => void }) {
  const query = useQuery({
    queryKey: ['tokens'],
    queryFn: () => api.get<ApiToken[]>('/database/tokens/'),
    select: (all) => all.filter((token) => token.workspace === workspace.id),
  });
  const databases = useDatabases(workspace);
  const change = (request: Promise<unknown>) => applyChange('The token was not changed', request, ['tokens']);
  const commandsFor = (token: ApiToken): Command[] => [
    { label: 'Edit', icon: PencilIcon, run: () => onEdit(token) },
    {
      label: 'Replace the key',
      icon: RefreshCwIcon,
      run: () =>
        confirmFinal('Replace the key?', 'Whatever uses the present key stops working.', 'Replace', () =>
          change(api.patch(`/database/tokens/${token.id}/`, { rotate_key: true })),
        ),
    },
    {
      label: 'Delete',
      icon: Trash2Icon,
      danger: true,
      run: () =>
        confirmFinal(
          `Delete “${token.name}”?`,
          'Whatever uses it stops working, and it cannot be restored.',
          'Delete for good',
          () => change(api.delete(`/database/tokens/${token.id}/`)),
        ),
    },
  ];
  return (
    <Loaded query={query}>
      {(tokens) =>
        tokens.length === 0 ? (
          <EmptyState icon={KeyRoundIcon} title="No tokens yet">
            Each table’s API page has examples that use one.
          </EmptyState>
        ) : (
          <Listing head={['Name', 'Key', 'May', 'Expires', '']}>
            {tokens.map((token) => (
              <Table.Tr key={token.id}>
                <Table.Td fw={500}>{token.name}</Table.Td>
                <Table.Td>{token.key ? <SecretKey value={token.key} /> : 'Unreadable: replace it'}</Table.Td>
                <Table.Td>
                  {describeGrants(token, databases).map((grant) => (
                    <div key={grant}>{grant}</div>
                  ))}
                  {grantsOf(token.permissions).length === 0 && 'Nothing'}
                </Table.Td>
                <Table.Td>{token.expires_on ? dayjs(token.expires_on).format('D MMM YYYY') : 'Never'}</Table.Td>
                <RowButtons>
                  <CommandMenu label={`Options for the token ${token.name}`} commands={commandsFor(token)} />
                </RowButtons>
              </Table.Tr>
            ))}
          </Listing>
        )
      }
    </Loaded>
  );
}

function SecretKey({ value }: { value: string }) {
  const [shown, { toggle }] = useDisclosure();
  return (
    <Group gap={2} wrap="nowrap">
      <Code>{shown ? value : `${value.slice(0, 4)}••••••••`}</Code>
      <IconButton
        icon={shown ? EyeOffIcon : EyeIcon}
        label={shown ? 'Hide the key' : 'Show the key'}
        onClick={toggle}
      />
      <CopyAction value={value} label="Copy the key" />
    </Group>
  );
}
