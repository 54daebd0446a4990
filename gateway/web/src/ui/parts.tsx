import {
  ActionIcon,
  Box,
  Button,
  Code,
  CopyButton,
  Group,
  Menu,
  Pagination,
  Paper,
  Stack,
  Table,
  TextInput,
  Title,
  Tooltip,
  VisuallyHidden,
} from '@mantine/core';
import { CheckIcon, CopyIcon, EllipsisIcon, type LucideIcon, PlusIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import dayjs from '@/ui/dayjs';
import logo from './logo.svg';
import { humanize } from './text';

export function Logo({ size = 28 }: { size?: number }) {
  return <img src={logo} alt="" width={size} height={size} />;
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  className?: string;
  disabled?: boolean;
  size?: string;
}

export function IconButton({ icon: Glyph, label, ...rest }: IconButtonProps) {
  return (
    <Tooltip label={label}>
      <ActionIcon aria-label={label} {...rest}>
        <Glyph />
      </ActionIcon>
    </Tooltip>
  );
}

export interface Command {
  label: string;
  icon: LucideIcon;
  run: () => void;
  allowed?: boolean;
  danger?: boolean;
}

export function CommandItems({ commands }: { commands: Command[] }) {
  return commands.filter(isOffered).map(({ label, icon: Glyph, run, danger }) => (
    <Menu.Item key={label} leftSection={<Glyph />} c={danger ? 'var(--mantine-color-error)' : undefined} onClick={run}>
      {label}
    </Menu.Item>
  ));
}

/** A "more" button with the commands that are allowed; nothing if none is. */
export function CommandMenu({
  label,
  commands,
  className,
}: {
  label: string;
  commands: Command[];
  className?: string;
}) {
  if (!commands.some(isOffered)) return null;
  return (
    <Menu position="bottom-start" width={200} returnFocus={false}>
      <Menu.Target>
        <ActionIcon size="sm" aria-label={label} className={className}>
          <EllipsisIcon />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <CommandItems commands={commands} />
      </Menu.Dropdown>
    </Menu>
  );
}

function isOffered(command: Command): boolean {
  return command.allowed !== false;
}

export function TimeAgo({ time }: { time: string }) {
  const moment = dayjs(time);
  return (
    <time dateTime={time} title={moment.format('D MMMM YYYY, HH:mm:ss')}>
      {moment.isAfter(dayjs()) ? 'just now' : moment.fromNow()}
    </time>
  );
}

export function CopyAction({ value, label = 'Copy' }: { value: string; label?: string }) {
  return (
    <CopyButton value={value}>
      {({ copied, copy }) => (
        <IconButton icon={copied ? CheckIcon : CopyIcon} label={copied ? 'Copied' : label} onClick={copy} />
      )}
    </CopyButton>
  );
}

export function CopyField({ label, value }: { label: string; value: string }) {
  return (
    <TextInput
      label={label}
      readOnly
      value={value}
      onFocus={(event) => event.target.select()}
      rightSection={<CopyAction value={value} />}
    />
  );
}

export function Snippet({ code }: { code: string }) {
  return (
    <Box pos="relative">
      <Code block className="prose" p="sm" pr={40} bg="var(--panel)" bd="1px solid var(--line)">
        {code}
      </Code>
      <Box pos="absolute" top={6} right={6}>
        <CopyAction value={code} />
      </Box>
    </Box>
  );
}

/** A table with a head, that scrolls sideways where it does not fit. An empty heading marks a column of buttons. */
export function Listing({ head, children }: { head: string[]; children: ReactNode }) {
  const headings = Object.fromEntries(head.map((title, place) => [`--heading-${place + 1}`, JSON.stringify(title)]));
  return (
    <Paper withBorder style={{ overflowX: 'auto' }} pos="relative" tabIndex={0}>
      <Table
        verticalSpacing={8}
        horizontalSpacing="sm"
        className={head.length > 3 ? 'listing-wide' : undefined}
        style={headings}
        borderColor="var(--line)"
      >
        <Table.Thead bg="var(--panel)">
          <Table.Tr>
            {head.map((title) => (
              <Table.Th key={title} fw={500} c="dimmed">
                {title || <VisuallyHidden>Actions</VisuallyHidden>}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>{children}</Table.Tbody>
      </Table>
    </Paper>
  );
}

export function Pager({
  count,
  size,
  page,
  onChange,
}: {
  count: number;
  size: number;
  page: number;
  onChange: (page: number) => void;
}) {
  return (
    <Pagination
      size="sm"
      hideWithOnePage
      total={Math.ceil(count / size)}
      value={page}
      onChange={onChange}
      getControlProps={(control) => ({ 'aria-label': `${humanize(control)} page` })}
    />
  );
}

export function AddButton({ onClick, children }: { onClick: () => void; children: ReactNode }) {
  return (
    <Button size="compact-sm" variant="subtle" w="fit-content" leftSection={<PlusIcon />} onClick={onClick}>
      {children}
    </Button>
  );
}

/** The last cell of a listing's row. */
export function RowButtons({ children }: { children: ReactNode }) {
  return (
    <Table.Td>
      <Group justify="flex-end" gap={4} wrap="nowrap">
        {children}
      </Group>
    </Table.Td>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Paper component="section" withBorder p="md">
      <Stack gap="sm" maw={460}>
        <Title order={2}>{title}</Title>
        {children}
      </Stack>
    </Paper>
  );
}
