import { Box, Button, Center, Loader, Stack, Text, ThemeIcon } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlertIcon, type LucideIcon, SearchXIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { reasonOf } from '@/errors/ApiError';

export function Spinner() {
  return (
    <Center flex={1} p="xl" role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}

/** A whole page that is on its way. */
export function ScreenSpinner() {
  return (
    <main className="screen">
      <Spinner />
    </main>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Glyph, title, children, action }: EmptyProps) {
  return (
    <Stack align="center" justify="center" gap={6} flex={1} p="xl" ta="center">
      <ThemeIcon size={44} radius="xl" variant="light" mb={6}>
        <Glyph />
      </ThemeIcon>
      <Text fw={600}>{title}</Text>
      <Text size="sm" c="dimmed" maw={380}>
        {children}
      </Text>
      {action && <Box mt="xs">{action}</Box>}
    </Stack>
  );
}

export function ErrorState({ error, retry }: { error: unknown; retry: () => void }) {
  return (
    <EmptyState
      icon={CircleAlertIcon}
      title="This could not be loaded"
      action={
        <Button variant="default" onClick={retry}>
          Try again
        </Button>
      }
    >
      {reasonOf(error)}
    </EmptyState>
  );
}

export function Missing({ what }: { what: string }) {
  return (
    <EmptyState
      icon={SearchXIcon}
      title={`This ${what} is not here`}
      action={
        <Button component={Link} to="/" variant="default">
          Go to the start
        </Button>
      }
    >
      It may have been deleted, or you may not have access to it.
    </EmptyState>
  );
}

/** Shows a query's data, or else that it is on its way or has failed. */
export function Loaded<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <ErrorState error={query.error} retry={query.refetch} /> : <Spinner />;
}
