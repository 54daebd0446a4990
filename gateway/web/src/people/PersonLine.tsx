import { Group, Text } from '@mantine/core';
import { Initial } from '@/account/UserMenu';
import type { Person } from '@/fields/sharedTraits';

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
