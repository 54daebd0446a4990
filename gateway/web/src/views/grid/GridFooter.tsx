import { Menu, Text, UnstyledButton } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CheckIcon } from 'lucide-react';
import type { RefObject } from 'react';
import { reload } from '@/api/cache';
import { api } from '@/api/client';
import type { Cells, Field } from '@/api/types';
import { cellKey, shapeOf } from '@/fields/cells';
import { BROWSER_ZONE } from '@/fields/formats/dates';
import { humanize, plural } from '@/ui/text';
import { updateFieldOptions } from '@/views/changes';
import { useViewScope } from '@/views/scope';
import type { FieldColumn } from './columns';
import { SUMMARY_LABELS, summariesFor, summaryText } from './summaries';
import { MARKER_WIDTH } from './theme';

interface Props {
  columns: FieldColumn[];
  frozen: number;
  count: number | undefined;
  track: RefObject<HTMLDivElement>;
}

/** The row count and each column's summary. The grid moves `track` as it scrolls sideways. */
export function GridFooter({ columns, frozen, count, track }: Props) {
  const { view, options, search, shared, tableId } = useViewScope();
  const wanted = columns.flatMap(({ field }) =>
    options[field.id]?.aggregation_raw_type ? `${field.id}:${options[field.id]?.aggregation_raw_type}` : [],
  );
  const query = { search, timezone: BROWSER_ZONE };
  const shapes = columns.map(({ field }) => shapeOf(field)).sort();
  const { data } = useQuery({
    queryKey: ['derived', tableId, 'summaries', view.id, search, shapes],
    queryFn: ({ signal }) =>
      shared
        ? api.get<Cells>(`/database/views/grid/${view.slug}/public/aggregations/`, query, signal)
        : api.get<Cells>(`/database/views/grid/${view.id}/aggregations/`, query, signal),
    enabled: wanted.length > 0,
  });
  const cell = (column: FieldColumn, index: number) => (
    <div key={column.id} className="grid-footer-cell" style={{ width: column.width }}>
      {!column.groupKeys && !(index === 0 && column.field.primary) && (
        <Summary field={column.field} value={data?.[cellKey(column.field)]} />
      )}
    </div>
  );
  return (
    <div className="grid-footer">
      <Text className="grid-count" size="xs" c="dimmed" role="status">
        {count === undefined ? '' : plural(count, 'row')}
      </Text>
      <div style={{ width: MARKER_WIDTH, flex: 'none' }} />
      {columns.slice(0, frozen).map(cell)}
      <div className="grid-footer-rest">
        <div ref={track}>{columns.map(cell).slice(frozen)}</div>
      </div>
    </div>
  );
}

function Summary({ field, value }: { field: Field; value: unknown }) {
  const { view, options, rights, tableId } = useViewScope();
  const type = options[field.id]?.aggregation_raw_type;
  const choose = async (chosen: string) => {
    await updateFieldOptions(view, { [field.id]: { aggregation_type: chosen, aggregation_raw_type: chosen } });
    await reload(['derived', tableId, 'summaries']);
  };
  const content = type && (
    <>
      <Text span inherit c="dimmed">
        {SUMMARY_LABELS[type] ?? humanize(type)}
      </Text>{' '}
      {summaryText(type, value, field)}
    </>
  );
  if (!rights.editView) return <span className="grid-summary">{content}</span>;
  return (
    <Menu position="top-end" width={160}>
      <Menu.Target>
        <UnstyledButton className="grid-summary" data-unset={!type} title={`Summarise ${field.name}`}>
          {content || 'Summarise'}
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        {['', ...summariesFor(field)].map((choice) => (
          <Menu.Item key={choice} rightSection={choice === type && <CheckIcon />} onClick={() => choose(choice)}>
            {SUMMARY_LABELS[choice] ?? 'None'}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
