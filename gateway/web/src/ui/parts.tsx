import { ActionIcon, Button, Paper, Stack, Text, Title, Tooltip } from '@mantine/core';
import { type LucideIcon, PlusIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import dayjs from '@/ui/dayjs';
import logo from './logo.svg';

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

export function TimeAgo({ time }: { time: string }) {
  const moment = dayjs(time);
  return (
    <time dateTime={time} title={moment.format('D MMMM YYYY, HH:mm:ss')}>
      {moment.isAfter(dayjs()) ? 'just now' : moment.fromNow()}
    </time>
  );
}

type NewButtonProps = { label: string; icon?: LucideIcon; onClick: () => void };

/** A page's main button. */
export function NewButton({ label, icon: Glyph = PlusIcon, onClick }: NewButtonProps) {
  return (
    <Button leftSection={<Glyph />} onClick={onClick}>
      {label}
    </Button>
  );
}

export function AddButton({ onClick, children }: { onClick: () => void; children: ReactNode }) {
  return (
    <Button size="compact-sm" variant="subtle" w="fit-content" leftSection={<PlusIcon />} onClick={onClick}>
      {children}
    </Button>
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

export function Hint({ children }: { children: ReactNode }) {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  );
}
