import { QueryClient, type QueryFilters, type QueryKey } from '@tanstack/react-query';
import { isOutage } from '@/errors/ApiError';
import { showProblem } from '@/ui/notices';

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      refetchOnWindowFocus: false,
      retry: (failures, error) => failures < 2 && isOutage(error),
    },
    mutations: { networkMode: 'always' },
  },
});

/** Reads again whatever is cached under these keys. */
export async function reload(...keys: QueryKey[]): Promise<void> {
  await Promise.all(keys.map((queryKey) => reloadWhere({ queryKey })));
}

export async function reloadWhere(filters: QueryFilters): Promise<void> {
  // Invalidating starts a later read afresh, but only waits for a first one, whose answer may predate the change.
  const firstReads = queryClient
    .getQueryCache()
    .findAll({ ...filters, fetchStatus: 'fetching' })
    .filter(({ state }) => state.data === undefined);
  await queryClient.invalidateQueries(filters);
  await queryClient.invalidateQueries({
    predicate: (query) => firstReads.includes(query) && query.state.data !== undefined,
  });
}

/** Shows a change before the server has it. The next reload confirms it or takes it back. */
export function showAtOnce<T>(queryKey: QueryKey, update: (before: T) => T): void {
  void queryClient.cancelQueries({ queryKey }, { revert: false });
  queryClient.setQueryData<T>(queryKey, (before) => before && update(before));
}

/** Awaits a change, says why if it is refused, and either way reloads what it touches. Undefined means refused. */
export async function applyChange<T>(
  failure: string,
  request: Promise<T>,
  ...touched: QueryKey[]
): Promise<T | undefined> {
  try {
    return await request;
  } catch (cause) {
    showProblem(failure, cause);
    return undefined;
  } finally {
    await reload(...touched);
  }
}
