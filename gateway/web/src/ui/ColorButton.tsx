import { ColorSwatch, Popover, SimpleGrid } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { COLOR_NAMES, cssShade } from './colors';

interface Props {
  value: string;
  onChange: (color: string) => void;
}

export function ColorButton({ value, onChange }: Props) {
  const [opened, { toggle, close }] = useDisclosure();
  const choose = (color: string) => {
    onChange(color);
    close();
  };
  return (
    <Popover opened={opened} onDismiss={close} withinPortal={false} floatingStrategy="fixed" position="bottom-start">
      <Popover.Target>
        <ColorSwatch
          component="button"
          type="button"
          size={22}
          flex="none"
          color={cssShade(value, 'fill')}
          aria-label={`Colour: ${value}`}
          onClick={toggle}
        />
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <SimpleGrid cols={10} spacing={4} verticalSpacing={4} w={256}>
          {COLOR_NAMES.map((color) => (
            <ColorSwatch
              key={color}
              component="button"
              type="button"
              size={22}
              color={cssShade(color, 'fill')}
              aria-label={color}
              onClick={() => choose(color)}
            />
          ))}
        </SimpleGrid>
      </Popover.Dropdown>
    </Popover>
  );
}
