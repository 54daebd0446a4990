import { Box, Text, UnstyledButton } from '@mantine/core';
import { ChevronDownIcon, ChevronRightIcon, PlusIcon, Table2Icon, UploadIcon } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'react-router';
import type { Database } from '@/api/types';
import { openTableImport } from '@/importExport/dialogs';
import { tablePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { useCan } from '@/permissions/useCan';
import { CommandMenu } from '@/ui/commands';
import { IconButton } from '@/ui/parts';
import { SortableList } from '@/ui/SortableList';
import { includesText, plural } from '@/ui/text';
import { reorderTables, useStructure } from './useStructure';

/** A database can hold thousands of tables. The rest are found by name. */
const LISTED_TABLES = 100;

export function DatabaseEntry({ database, grip, search }: { database: Database; grip: ReactNode; search: string }) {
  const place = usePlace();
  const can = useCan();
  const { databaseCommands, tableCommands, newTable } = useStructure();
  const isCurrent = place.database?.id === database.id;
  const [expanded, setExpanded] = useState(isCurrent);
  useEffect(() => {
    if (isCurrent) setExpanded(true);
  }, [isCurrent]);

  const open = expanded || search !== '';
  const found = database.tables.filter((table) => includesText(table.name, search));
  const listed = found.slice(0, LISTED_TABLES);
  const context = { applicationId: database.id };
  const sortable = listed.length === database.tables.length && can('database.order_tables', context);

  return (
    <>
      <div className="entry">
        <UnstyledButton className="entry-link" fw={500} aria-expanded={open} onClick={() => setExpanded(!expanded)}>
          {open ? <ChevronDownIcon /> : <ChevronRightIcon />}
          <span>{database.name}</span>
        </UnstyledButton>
        {grip}
        <CommandMenu
          className="on-hover"
          label={`Options for the database ${database.name}`}
          commands={databaseCommands(database)}
        />
      </div>
      {open && (
        <Box pl={14} pb={6}>
          <SortableList items={listed} onReorder={sortable ? (ordered) => reorderTables(database, ordered) : undefined}>
            {(table, tableGrip) => (
              <div className="entry" data-active={table.id === place.table?.id}>
                <Link
                  className="entry-link"
                  to={tablePath(table)}
                  aria-current={table.id === place.table?.id ? 'page' : undefined}
                >
                  <Table2Icon />
                  <span>{table.name}</span>
                </Link>
                {tableGrip}
                <CommandMenu
                  className="on-hover"
                  label={`Options for the table ${table.name}`}
                  commands={tableCommands(table, database)}
                />
              </div>
            )}
          </SortableList>
          {found.length > listed.length && (
            <Text size="xs" c="dimmed" p={8}>
              and {plural(found.length - listed.length, 'more table')}
            </Text>
          )}
          {can('database.create_table', context) && (
            <div className="entry">
              <UnstyledButton className="entry-link" c="dimmed" onClick={() => newTable(database)}>
                <PlusIcon />
                <span>New table</span>
              </UnstyledButton>
              <IconButton
                size="sm"
                icon={UploadIcon}
                label="New table from a file"
                onClick={() => openTableImport(database)}
              />
            </div>
          )}
        </Box>
      )}
    </>
  );
}
