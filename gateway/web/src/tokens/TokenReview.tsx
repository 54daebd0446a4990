import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import type { Reply } from '@/api/types';
import dayjs from '@/ui/dayjs';

const PATH = '/user/tokens-to-review/';
const TO_REVIEW = ['tokens-to-review'];

/** After a password reset, lists the API tokens that still work. Closing it puts that off until the next visit. */
export function TokenReview() {
  const { data: tokens = [] } = useQuery({
    queryKey: TO_REVIEW,
    queryFn: () => api.get<Reply<'TokenToReview'>[]>(PATH),
  });
  const [putOff, setPutOff] = useState(false);
  const [busy, setBusy] = useState(false);
  const settle = async (review: Partial<Reply<'TokenReview'>>) => {
    if (busy) return;
    setBusy(true);
    await applyChange('The tokens were not changed', api.post(PATH, review), TO_REVIEW, ['tokens']);
    setBusy(false);
  };
  const all = tokens.map(({ id }) => id);
  if (all.length === 0 || putOff) return null;
  return (
    <Modal opened onClose={() => setPutOff(true)} closeOnClickOutside={false} title="Check your API tokens">
      <Stack gap="sm" aria-busy={busy}>
        <Text size="sm">
          Your password was reset, but these tokens still work as you. If someone else has been in your account, they
          may have copied any of them. Whatever uses a revoked token stops working.
        </Text>
        {tokens.map(({ id, name, workspace, created_on }) => (
          <Group key={id} justify="space-between" wrap="nowrap">
            <div className="prose">
              <Text fw={500}>{name}</Text>
              <Text size="xs" c="dimmed">
                {workspace} · made on {dayjs(created_on).format('D MMM YYYY')}
              </Text>
            </div>
            <Button
              size="xs"
              variant="default"
              flex="none"
              aria-label={`Revoke ${name}`}
              onClick={() => settle({ revoke: [id] })}
            >
              Revoke
            </Button>
          </Group>
        ))}
        <Group justify="flex-end" gap="xs" mt="xs">
          <Button variant="default" onClick={() => settle({ keep: all })}>
            {all.length > 1 ? 'Keep these' : 'Keep it'}
          </Button>
          {all.length > 1 && (
            <Button color="red.9" onClick={() => settle({ revoke: all })}>
              Revoke all
            </Button>
          )}
        </Group>
      </Stack>
    </Modal>
  );
}
