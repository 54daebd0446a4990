import { ActionIcon, Button, Popover, Stack } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIsPhone } from '@/ui/useIsPhone';

interface Props {
  icon: LucideIcon;
  label: string;
  active?: boolean;
  width: number;
  children: ReactNode;
}

/** A button of the toolbar, with the panel that it opens. */
export function Tool({ icon: Glyph, label, active, width, children }: Props) {
  const look = active ? { variant: 'light', color: 'indigo' } : { variant: 'subtle', color: 'gray' };
  return (
    <Popover position="bottom-start" width={`min(${width}px, 100vw - 16px)`} trapFocus returnFocus>
      <Popover.Target>
        {useIsPhone() ? (
          <ActionIcon size={30} aria-label={label} {...look}>
            <Glyph />
          </ActionIcon>
        ) : (
          <Button size="compact-sm" h={28} leftSection={<Glyph />} {...look}>
            {label}
          </Button>
        )}
      </Popover.Target>
      <Popover.Dropdown p="sm" mah="calc(100dvh - 160px)" style={{ overflowY: 'auto' }}>
        <Stack gap="xs">{children}</Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
