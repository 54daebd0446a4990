import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { NEEDED, Refusal, type useSubmit } from './forms';
import { Logo } from './parts';

interface CardProps {
  title: string;
  intro?: ReactNode;
  footer?: ReactNode;
  children?: ReactNode;
}

/** The frame of the pages that come before signing in. */
export function AuthCard({ title, intro, footer, children }: CardProps) {
  useDocumentTitle(`${title} · Rowhouse`);
  return (
    <main className="backdrop">
      <Stack maw={400} mx="auto" gap="lg">
        <Group justify="center" gap={10} fw={600} fz="xl">
          <Logo size={32} />
          Rowhouse
        </Group>
        <Paper withBorder radius="lg" p="xl" shadow="xs">
          <Stack gap="sm">
            <Title size="xl" className="prose">
              {title}
            </Title>
            {intro && (
              <Text c="dimmed" size="sm" className="prose">
                {intro}
              </Text>
            )}
            {children}
          </Stack>
        </Paper>
        {footer && (
          <Group justify="center" fz="sm">
            {footer}
          </Group>
        )}
      </Stack>
    </main>
  );
}

type AuthFormProps = CardProps & { action: string; submit: ReturnType<typeof useSubmit> };

export function AuthForm({ action, submit, children, ...card }: AuthFormProps) {
  return (
    <AuthCard {...card}>
      <form onSubmit={submit.onSubmit}>
        <Stack gap="sm">
          {children}
          <Refusal reason={submit.problem} />
          <Button type="submit" mt={4} loading={submit.busy}>
            {action}
          </Button>
        </Stack>
      </form>
    </AuthCard>
  );
}

export const EMAIL_INPUT = { ...NEEDED, type: 'email', label: 'Email', autoComplete: 'email' };
export const NEW_PASSWORD_INPUT = {
  ...NEEDED,
  type: 'password',
  autoComplete: 'new-password',
  minLength: 8,
  description: 'At least 8 characters',
};
