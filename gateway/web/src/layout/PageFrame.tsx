import { Anchor, Badge, Box, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { ChevronRightIcon, MenuIcon, WifiOffIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCan } from '@/permissions/useCan';
import { connectionLost } from '@/realtime/socket';
import { IconButton } from '@/ui/parts';
import { Store, useStore } from '@/ui/Store';
import { Missing } from '@/ui/states';
import { useIsPhone } from '@/ui/useIsPhone';
import { UndoButtons } from '@/undo/UndoButtons';

export const sidebarOpen = new Store(false);

interface BarProps {
  title: string;
  parent?: { name: string; to: string };
  children?: ReactNode;
}

/** The top of every page: where the user is, the connection's state, and undo. */
export function PageBar({ title, parent, children }: BarProps) {
  const phone = useIsPhone();
  const offline = useStore(connectionLost);
  useDocumentTitle(`${title} · Rowhouse`);
  return (
    <Group className="bar" h={48} gap={6} wrap="nowrap" pl={phone ? 6 : 18}>
      {phone && <IconButton icon={MenuIcon} label="Open the navigation" onClick={() => sidebarOpen.set(true)} />}
      {parent && !phone && (
        <>
          <Anchor component={Link} to={parent.to} c="dimmed" truncate maw={220}>
            {parent.name}
          </Anchor>
          <ChevronRightIcon color="var(--mantine-color-dimmed)" />
        </>
      )}
      <Title size="md" lineClamp={1} flex={1} miw={60}>
        {title}
      </Title>
      {offline && (
        <Badge role="status" color="red" variant="light" leftSection={<WifiOffIcon />} size="lg" fz="xs">
          Reconnecting…
        </Badge>
      )}
      {children}
      <UndoButtons />
    </Group>
  );
}

interface FrameProps extends BarProps {
  /** The page is missing for whoever may not do this. */
  needs?: string;
  intro?: ReactNode;
  action?: ReactNode;
  tabs?: ReactNode;
}

/** A page of settings or lists. */
export function PageFrame({ title, parent, needs, intro, action, tabs, children }: FrameProps) {
  const can = useCan();
  if (needs && !can(needs)) return <MissingPage what="page" />;
  return (
    <>
      <PageBar title={title} parent={parent} />
      {tabs}
      <Box className="scroll" tabIndex={0} style={{ outlineOffset: -2 }}>
        <Stack maw={960} mx="auto" p={{ base: 'md', sm: 'xl' }}>
          {(intro || action) && (
            <Group justify="space-between">
              <Text c="dimmed" flex="1 1 280px" maw={640}>
                {intro}
              </Text>
              {action}
            </Group>
          )}
          {children}
        </Stack>
      </Box>
    </>
  );
}

export function MissingPage({ what }: { what: string }) {
  return (
    <>
      <PageBar title="Not found" />
      <Missing what={what} />
    </>
  );
}
