import { Box, Group, Popover, UnstyledButton } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { ChevronsUpDownIcon, PlusIcon } from 'lucide-react';
import { Link } from 'react-router';
import { workspacesQuery } from '@/api/queries/workspaces';
import { workspacePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { CommandMenu } from '@/ui/commands';
import { Logo } from '@/ui/parts';
import { SortableList } from '@/ui/SortableList';
import { reorderWorkspaces, useStructure } from './useStructure';

export function WorkspaceSwitcher() {
  const { workspace } = usePlace();
  const workspaces = useQuery(workspacesQuery).data ?? [];
  const { newWorkspace, workspaceCommands } = useStructure();
  const [opened, { toggle, close }] = useDisclosure();
  return (
    <Box p={8}>
      <Group className="entry" h={36} gap={0} wrap="nowrap">
        <Popover opened={opened} onDismiss={close} position="bottom-start" width={240} trapFocus>
          <Popover.Target>
            <UnstyledButton className="entry-link" pl={4} fw={600} fz="md" onClick={toggle}>
              <Logo size={24} />
              <span>{workspace?.name ?? 'Rowhouse'}</span>
              <ChevronsUpDownIcon color="var(--mantine-color-dimmed)" />
            </UnstyledButton>
          </Popover.Target>
          <Popover.Dropdown p={4} mah="70dvh" style={{ overflowY: 'auto' }}>
            <SortableList items={workspaces} onReorder={reorderWorkspaces}>
              {(other, grip) => (
                <div className="entry" data-active={other.id === workspace?.id}>
                  <Link className="entry-link" to={workspacePath(other)} onClick={close}>
                    <span>{other.name}</span>
                  </Link>
                  {grip}
                </div>
              )}
            </SortableList>
            <div className="entry">
              <UnstyledButton
                className="entry-link"
                c="dimmed"
                onClick={() => {
                  close();
                  newWorkspace();
                }}
              >
                <PlusIcon />
                <span>New workspace</span>
              </UnstyledButton>
            </div>
          </Popover.Dropdown>
        </Popover>
        {workspace && <CommandMenu label="Options for the workspace" commands={workspaceCommands(workspace)} />}
      </Group>
    </Box>
  );
}
