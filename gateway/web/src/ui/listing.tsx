import { Group, Pagination, Paper, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanize } from './text';

type Paging = { count: number; size: number; page: number; onChange: (page: number) => void };

/** A table with a head, that scrolls sideways where it does not fit. An empty heading marks a column of buttons. */
export function Listing({ head, paging, children }: { head: string[]; paging?: Paging; children: ReactNode }) {
  const headings = Object.fromEntries(head.map((title, place) => [`--heading-${place + 1}`, JSON.stringify(title)]));
  return (
    <>
      <Paper withBorder style={{ overflowX: 'auto' }} pos="relative" tabIndex={0}>
        <Table
          verticalSpacing={8}
          horizontalSpacing="sm"
          className={head.length > 3 ? 'listing-wide' : undefined}
          style={headings}
          borderColor="var(--line)"
        >
          <Table.Thead bg="var(--panel)">
            <Table.Tr>
              {head.map((title) => (
                <Table.Th key={title} fw={500} c="dimmed">
                  {title || <VisuallyHidden>Actions</VisuallyHidden>}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>{children}</Table.Tbody>
        </Table>
      </Paper>
      {paging && <Pager {...paging} />}
    </>
  );
}

function Pager({ count, size, page, onChange }: Paging) {
  return (
    <Pagination
      size="sm"
      hideWithOnePage
      total={Math.ceil(count / size)}
      value={page}
      onChange={onChange}
      getControlProps={(control) => ({ 'aria-label': `${humanize(control)} page` })}
    />
  );
}

/** The last cell of a listing's row. */
export function RowButtons({ children }: { children: ReactNode }) {
  return (
    <Table.Td>
      <Group justify="flex-end" gap={4} wrap="nowrap">
        {children}
      </Group>
    </Table.Td>
  );
}
