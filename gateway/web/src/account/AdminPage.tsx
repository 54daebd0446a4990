import { Button, Group, Switch, Table, Title } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { modals } from '@mantine/modals';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { applyChange, showAtOnce } from '@/api/cache';
import { api } from '@/api/client';
import { currentUser } from '@/api/session';
import type { Page, Reply } from '@/api/types';
import { MissingPage, PageFrame } from '@/layout/PageFrame';
import { PersonLine } from '@/people/PersonLine';
import { confirmFinal } from '@/ui/dialogs';
import { SearchInput, useDraft } from '@/ui/forms';
import { Listing, RowButtons } from '@/ui/listing';
import { Section, TimeAgo } from '@/ui/parts';
import { useStore } from '@/ui/Store';
import { Loaded } from '@/ui/states';
import { SetPasswordForm } from './SetPasswordForm';
import { type InstallationSettings, settingsQuery } from './settings';

const PAGE_SIZE = 50;

type Account = Reply<'ManagedUser'>;

const SWITCHES: [keyof Reply<'SettingsUpdate'>, string][] = [
  ['allow_new_signups', 'Anyone can create an account'],
  ['allow_signups_via_workspace_invitations', 'People who are invited can create an account'],
  ['allow_reset_password', 'People can reset a forgotten password by mail'],
];

export default function AdminPage() {
  const settings = useQuery(settingsQuery);
  if (!useStore(currentUser)?.is_staff) return <MissingPage what="page" />;
  const change = (changes: Partial<InstallationSettings>) => {
    showAtOnce<InstallationSettings>(settingsQuery.queryKey, (before) => ({ ...before, ...changes }));
    void applyChange('The setting was not saved', api.patch('/settings/update/', changes), settingsQuery.queryKey);
  };
  return (
    <PageFrame title="Installation">
      <Section title="Signing up">
        <Loaded query={settings}>
          {(values) =>
            SWITCHES.map(([key, label]) => (
              <Switch
                key={key}
                label={label}
                checked={values[key]}
                onChange={(event) => change({ [key]: event.target.checked })}
              />
            ))
          }
        </Loaded>
      </Section>
      <Accounts />
    </PageFrame>
  );
}

function Accounts() {
  const { draft, set } = useDraft({ search: '', page: 1 });
  const [asked] = useDebouncedValue(draft, 200);
  const accounts = useQuery({
    queryKey: ['accounts', asked],
    queryFn: () => api.get<Page<Account>>('/admin/users/', { ...asked, size: PAGE_SIZE }),
    placeholderData: keepPreviousData,
  });
  const setFlag = (account: Account, key: 'is_active' | 'is_staff', on: boolean) => {
    const save = () =>
      applyChange('The account was not changed', api.patch(`/admin/users/${account.id}/`, { [key]: on }), ['accounts']);
    if (key === 'is_staff' && on)
      confirmFinal(
        `Make ${account.username} staff?`,
        'Staff can reset anyone’s password, and so sign in as them.',
        'Make staff',
        save,
      );
    else void save();
  };
  const resetPassword = (account: Account) =>
    modals.open({ title: `Reset the password of ${account.name}`, children: <SetPasswordForm account={account} /> });
  const flag = (account: Account, key: 'is_active' | 'is_staff', label: string) => (
    <Table.Td>
      <Switch
        size="xs"
        aria-label={`${account.username} is ${label}`}
        checked={account[key]}
        disabled={account.id === currentUser.get()?.id}
        onChange={(event) => setFlag(account, key, event.target.checked)}
      />
    </Table.Td>
  );
  return (
    <>
      <Group justify="space-between">
        <Title order={2}>Accounts</Title>
        <SearchInput label="Find an account" value={draft.search} onSearch={(search) => set({ search, page: 1 })} />
      </Group>
      <Loaded query={accounts}>
        {({ count, results }) => (
          <Listing
            head={['Account', 'Last signed in', 'Active', 'Staff', '']}
            paging={{ count, size: PAGE_SIZE, page: draft.page, onChange: (page) => set({ page }) }}
          >
            {results.map((account) => (
              <Table.Tr key={account.id}>
                <Table.Td>
                  <PersonLine id={account.id} name={account.name} email={account.username} />
                </Table.Td>
                <Table.Td>{account.last_login ? <TimeAgo time={account.last_login} /> : 'Never'}</Table.Td>
                {flag(account, 'is_active', 'active')}
                {flag(account, 'is_staff', 'staff')}
                <RowButtons>
                  {account.id !== currentUser.get()?.id && (
                    <Button size="xs" variant="default" onClick={() => resetPassword(account)}>
                      Reset password
                    </Button>
                  )}
                </RowButtons>
              </Table.Tr>
            ))}
          </Listing>
        )}
      </Loaded>
    </>
  );
}
