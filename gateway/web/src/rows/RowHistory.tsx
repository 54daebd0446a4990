import { Button, Paper, Stack, Text, Title } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { api } from '@/api/client';
import { reasonOf } from '@/api/errors';
import type { Cells, Field, Member, Page, Reply, SelectOption, StoredFile } from '@/api/types';
import { cellKey, isBlank, textOf } from '@/fields/cells';
import type { Person } from '@/fields/families';
import { joinList } from '@/fields/formats/lists';
import { useFieldSources } from '@/fields/sources';
import { nameOfFile } from '@/files/files';
import { Refusal } from '@/ui/forms';
import { TimeAgo } from '@/ui/parts';
import { Spinner } from '@/ui/states';
import { useViewScope } from '@/views/scope';

const PAGE_SIZE = 20;

type HistoryEntry = Reply<
  'RowHistoryEntry',
  { before: Cells; after: Cells; fields_metadata?: Record<string, CellMetadata> }
>;

/** What the entry's ids stood for when it was written. */
interface CellMetadata {
  type?: string;
  select_options?: Record<string, SelectOption>;
  linked_rows?: Record<string, { value: string }>;
  collaborators?: Record<string, Person>;
}

export function RowHistory({ rowId }: { rowId: number }) {
  const { tableId, fields } = useViewScope();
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
      {entries?.length === 0 && (
        <Text size="sm" c="dimmed">
          Nobody has edited this row yet.
        </Text>
      )}
      {entries?.map((entry) => (
        <div key={entry.id}>
          <Text size="xs" c="dimmed" mb={4}>
            <Text span inherit fw={600} c="var(--mantine-color-text)">
              {entry.user?.name ?? 'Someone'}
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
  const metadata = entry.fields_metadata?.[cellKey(field)];
  const [before, after] = [entry.before, entry.after].map((cells) =>
    historyText(cells[cellKey(field)], field, metadata ?? {}, members).slice(0, 300),
  );
  return (
    <Paper withBorder px={8} py={6} mt={4} fz="sm" className="prose">
      <Text size="xs" c="dimmed">
        {field.name}
      </Text>
      {before && <del>{before}</del>}{' '}
      {after ? (
        <ins>{after}</ins>
      ) : (
        <Text span inherit c="dimmed">
          emptied
        </Text>
      )}
    </Paper>
  );
}

/** An entry holds a cell as it was written: options, rows and people are ids. */
function historyText(value: unknown, field: Field, metadata: CellMetadata, members: Member[]): string {
  if (isBlank(value)) return '';
  const type = metadata.type ?? field.type;
  if (type === 'file') return joinList((value as StoredFile[]).map(nameOfFile));
  const refersToIds = Array.isArray(value) || type === 'single_select';
  if (!refersToIds) return type === field.type ? textOf(value, field) : String(value);
  const nameOf = (item: number | { id: number; value?: string; name?: string }) => {
    const { id, value: text, name } = typeof item === 'object' ? item : { id: item, value: undefined, name: undefined };
    const known =
      metadata.select_options?.[id] ??
      metadata.linked_rows?.[id] ??
      field.select_options?.find((option) => option.id === id);
    const person =
      type === 'multiple_collaborators'
        ? (metadata.collaborators?.[id] ?? members.find((member) => member.user_id === id))
        : undefined;
    return text ?? name ?? known?.value ?? person?.name ?? `#${id}`;
  };
  return joinList(([value].flat() as number[]).map(nameOf));
}
