import { ActionIcon, Menu } from '@mantine/core';
import { EllipsisIcon, type LucideIcon } from 'lucide-react';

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

type CommandMenuProps = { label: string; commands: Command[]; className?: string };

/** A "more" button with the commands that are allowed; nothing if none is. */
export function CommandMenu({ label, commands, className }: CommandMenuProps) {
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

export function isOffered(command: Command): boolean {
  return command.allowed !== false;
}
