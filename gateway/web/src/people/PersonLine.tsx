import { Center, Group, Text } from '@mantine/core';
import type { Person } from '@/api/types';
import { cssShade, nthColor } from '@/ui/colors';

export function PersonLine({ id, name, email }: Person & { email: string }) {
  return (
    <Group gap="xs" wrap="nowrap">
      <Initial id={id} name={name} />
      <div>
        <Text size="sm" fw={500}>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {email}
        </Text>
      </div>
    </Group>
  );
}

export function Initial({ id, name }: Person) {
  return (
    <Center
      component="span"
      aria-hidden
      w={24}
      h={24}
      flex="none"
      bdrs="xl"
      fz="xs"
      fw={600}
      bg={cssShade(nthColor(id), 'fill')}
      c={cssShade(nthColor(id), 'text')}
    >
      {[...name][0]?.toUpperCase()}
    </Center>
  );
}
