import { Button, Popover, Stack } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  label: string;
  active?: boolean;
  width: number;
  children: ReactNode;
}

/** A button of the toolbar, with the panel that it opens. */
export function Tool({ icon: Glyph, label, active, width, children }: Props) {
  return (
    <Popover position="bottom-start" width={`min(${width}px, 100vw - 16px)`} trapFocus returnFocus>
      <Popover.Target>
        <Button
          size="compact-sm"
          h={28}
          variant={active ? 'light' : 'subtle'}
          color={active ? undefined : 'gray'}
          leftSection={<Glyph />}
        >
          {label}
        </Button>
      </Popover.Target>
      <Popover.Dropdown p="sm" mah="calc(100dvh - 160px)" style={{ overflowY: 'auto' }}>
        <Stack gap="xs">{children}</Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
