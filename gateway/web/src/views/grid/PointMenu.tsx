import { Menu, UnstyledButton } from '@mantine/core';
import { type Command, CommandItems, isOffered } from '@/ui/commands';

export interface MenuAtPoint {
  x: number;
  y: number;
  commands: Command[];
  note?: string | null;
}

/** A menu at a point of the canvas, which has no element to hang it on. */
export function PointMenu({ x, y, commands, note, onClose }: MenuAtPoint & { onClose: () => void }) {
  if (!commands.some(isOffered)) return null;
  return (
    <Menu
      opened
      onClose={onClose}
      position="bottom-start"
      offset={2}
      width={210}
      returnFocus={false}
      withInitialFocusPlaceholder
    >
      <Menu.Target>
        <UnstyledButton aria-label="Menu" tabIndex={-1} pos="fixed" left={x} top={y} w={1} h={1} />
      </Menu.Target>
      <Menu.Dropdown>
        {note && <Menu.Label className="prose">{note}</Menu.Label>}
        <CommandItems commands={commands} />
      </Menu.Dropdown>
    </Menu>
  );
}
