import { Box, Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { HouseIcon, type LucideIcon, PlusIcon, SettingsIcon, Trash2Icon } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'react-router';
import { UserMenu } from '@/account/UserMenu';
import { databasesQuery, useDatabases, workspacesQuery } from '@/api/queries/workspaces';
import { settingsPages } from '@/layout/SettingsFrame';
import { workspacePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { useCan } from '@/permissions/useCan';
import { SearchInput } from '@/ui/forms';
import { IconButton } from '@/ui/parts';
import { SortableList } from '@/ui/SortableList';
import { includesText } from '@/ui/text';
import { DatabaseEntry } from './DatabaseEntry';
import { reorderDatabases, useStructure } from './useStructure';
import { WorkspaceSwitcher } from './WorkspaceSwitcher';

/** With more tables than this, the sidebar offers to find one by name. */
const FEW_TABLES = 12;

export function Sidebar() {
  const { workspace } = usePlace();
  const { newDatabase } = useStructure();
  const can = useCan();
  const [search, setSearch] = useState('');
  const databases = useDatabases(workspace);
  // The trash opens on the last workspace, which would be another one until the address has been understood.
  const isPlaced = [useQuery(workspacesQuery), useQuery(databasesQuery)].every(({ data }) => data !== undefined);
  const tableCount = databases.reduce((sum, database) => sum + database.tables.length, 0);
  const listed = databases.filter(
    (database) => !search || database.tables.some((table) => includesText(table.name, search)),
  );

  return (
    <Stack component="nav" aria-label="Workspace" h="100dvh" gap={0} bg="var(--panel)">
      <WorkspaceSwitcher />
      <Box className="scroll" px={8}>
        {workspace && (
          <>
            <SidebarLink icon={HouseIcon} to={workspacePath(workspace)} label="Home" />
            <SidebarLink
              icon={SettingsIcon}
              to={workspacePath(workspace, settingsPages(can)[0]?.page)}
              also={`${workspacePath(workspace)}/`}
              label="Settings"
            />
          </>
        )}
        {isPlaced && <SidebarLink icon={Trash2Icon} to="/trash" label="Trash" />}
        {workspace && (
          <>
            <Group justify="space-between" mt="sm" h={30} pl={8} pr={4}>
              <Text size="xs" fw={500} c="dimmed">
                Databases
              </Text>
              {can('workspace.create_application') && (
                <IconButton size="sm" icon={PlusIcon} label="New database" onClick={() => newDatabase(workspace)} />
              )}
            </Group>
            {(tableCount > FEW_TABLES || search) && (
              <SearchInput size="xs" mb={6} label="Find a table" value={search} onSearch={setSearch} />
            )}
            <SortableList
              items={listed}
              onReorder={
                !search && can('workspace.order_applications')
                  ? (ordered) => reorderDatabases(workspace, ordered)
                  : undefined
              }
            >
              {(database, grip) => <DatabaseEntry database={database} grip={grip} search={search} />}
            </SortableList>
          </>
        )}
      </Box>
      <UserMenu />
    </Stack>
  );
}

function SidebarLink({ icon: Glyph, to, also, label }: { icon: LucideIcon; to: string; also?: string; label: string }) {
  const { pathname } = useLocation();
  const active = pathname === to || (also !== undefined && pathname.startsWith(also));
  return (
    <div className="entry" data-active={active}>
      <Link className="entry-link" to={to} aria-current={active ? 'page' : undefined}>
        <Glyph />
        <span>{label}</span>
      </Link>
    </div>
  );
}
