import { Button, Paper, Stack, Text, Title } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { api } from '@/api/client';
import type { Cells, Field, Page, Reply } from '@/api/types';
import { reasonOf } from '@/errors/ApiError';
import { cellKey } from '@/fields/cells';
import { kindOf } from '@/fields/registry';
import { useFieldSources } from '@/fields/sources';
import { personLabel } from '@/people/labels';
import { Refusal } from '@/ui/forms';
import { Hint, TimeAgo } from '@/ui/parts';
import { Spinner } from '@/ui/states';
import { useViewScope } from '@/views/scope';
import { Difference } from './history/Difference';
import { type CellMetadata, historyText } from './history/historyText';

const PAGE_SIZE = 20;

type HistoryEntry = Reply<
  'RowHistoryEntry',
  { before: Cells; after: Cells; fields_metadata?: Record<string, CellMetadata> }
>;

export function RowHistory({ rowId }: { rowId: number }) {
  const { tableId, fields } = useViewScope();
  const { members } = useFieldSources();
  const history = useInfiniteQuery({
    queryKey: ['derived', tableId, 'history', rowId],
    queryFn: ({ pageParam }) =>
      api.get<Page<HistoryEntry>>(`/database/rows/table/${tableId}/${rowId}/history/`, {
        limit: PAGE_SIZE,
        offset: pageParam,
      }),
    initialPageParam: 0,
    getNextPageParam: (last, pages) => (pages.length * PAGE_SIZE < last.count ? pages.length * PAGE_SIZE : undefined),
    gcTime: 0,
  });
  const entries = history.data?.pages.flatMap((page) => page.results);
  return (
    <Stack component="section" aria-label="History" className="row-history" gap="sm" p="md">
      <Title order={3}>History</Title>
      {history.isError && <Refusal reason={reasonOf(history.error)} />}
      {history.isPending && <Spinner />}
      {entries?.length === 0 && <Hint>Nobody has edited this row yet.</Hint>}
      {entries?.map((entry) => (
        <div key={entry.id}>
          <Text size="xs" c="dimmed" mb={4}>
            <Text span inherit fw={600} c="var(--mantine-color-text)">
              {personLabel({ id: entry.user.id ?? 0, name: entry.user.name }, members) || 'Someone'}
            </Text>{' '}
            {verbOf(entry)} · <TimeAgo time={entry.timestamp} />
          </Text>
          {fields
            .filter((field) => cellKey(field) in entry.after)
            .map((field) => (
              <CellChange key={field.id} entry={entry} field={field} />
            ))}
        </div>
      ))}
      {history.hasNextPage && (
        <Button variant="default" size="xs" onClick={() => history.fetchNextPage()}>
          Show earlier
        </Button>
      )}
    </Stack>
  );
}

function verbOf({ action_type, action_command_type }: HistoryEntry): string {
  if (action_command_type !== 'DO') return action_command_type === 'UNDO' ? 'undid a change' : 'redid a change';
  const verbs: Record<string, string> = { create: 'created it', delete: 'deleted it', restore: 'restored it' };
  return verbs[action_type.split('_')[0] ?? ''] ?? 'edited';
}

function CellChange({ entry, field }: { entry: HistoryEntry; field: Field }) {
  const { members } = useFieldSources();
  const metadata = entry.fields_metadata?.[cellKey(field)] ?? {};
  const textIn = (cells: Cells) => historyText(cells[cellKey(field)], field, metadata, members);
  const [before, after] = [textIn(entry.before), textIn(entry.after)];
  return (
    <Paper withBorder px={8} py={6} mt={4} fz="sm" className="prose">
      <Text size="xs" c="dimmed">
        {field.name}
      </Text>
      <Difference
        before={before}
        after={after}
        byWord={kindOf({ type: metadata.type ?? field.type }).entry === 'multiline'}
      />
      {!after && (
        <Text span inherit c="dimmed">
          {' '}
          emptied
        </Text>
      )}
    </Paper>
  );
}
