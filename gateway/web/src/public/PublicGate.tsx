import { TextInput } from '@mantine/core';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { Link2OffIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, extraHeaders } from '@/api/client';
import { ApiError } from '@/errors/ApiError';
import { AuthForm } from '@/ui/AuthForm';
import { NEEDED, useDraft, useSubmit } from '@/ui/forms';
import { EmptyState, Loaded } from '@/ui/states';

const TOKEN_HEADER = 'Baserow-View-Authorization';

/** The token that the view's password was exchanged for, kept for as long as the tab is open. */
export function viewToken(slug: string): string | null {
  return sessionStorage.getItem(`rowhouse.view-token.${slug}`);
}

/** Reads what a shared link leads to. */
export function useSharedQuery<T>(slug: string, read: () => Promise<T>) {
  return useQuery({
    queryKey: ['shared', slug],
    queryFn: () => {
      const token = viewToken(slug);
      if (token) extraHeaders[TOKEN_HEADER] = `JWT ${token}`;
      return read();
    },
  });
}

/** Shows a shared page once it can be read, and asks for its password if that is what is missing. */
export function PublicGate<T>({
  slug,
  query,
  children,
}: {
  slug: string;
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}) {
  const status = query.error instanceof ApiError ? query.error.status : undefined;
  if (status === 401) return <PasswordPrompt slug={slug} onOpened={query.refetch} />;
  if (status === 404) {
    return (
      <main className="screen">
        <EmptyState icon={Link2OffIcon} title="This link leads nowhere">
          It may have been replaced, or the view is no longer shared.
        </EmptyState>
      </main>
    );
  }
  return query.data ? (
    children(query.data)
  ) : (
    <main className="screen">
      <Loaded query={query}>{children}</Loaded>
    </main>
  );
}

function PasswordPrompt({ slug, onOpened }: { slug: string; onOpened: () => Promise<unknown> }) {
  const { draft, bind } = useDraft({ password: '' });
  const opening = useSubmit(async () => {
    const { access_token } = await api.post<{ access_token: string }>(`/database/views/${slug}/public/auth/`, draft);
    sessionStorage.setItem(`rowhouse.view-token.${slug}`, access_token);
    await onOpened();
  });
  return (
    <AuthForm title="This page needs a password" action="Open" submit={opening}>
      <TextInput type="password" label="Password" {...NEEDED} autoFocus {...bind('password')} />
    </AuthForm>
  );
}
