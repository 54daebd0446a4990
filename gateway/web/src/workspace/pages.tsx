import { Box, Button, Center, Group, SimpleGrid, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { BoxesIcon, DatabaseIcon, Table2Icon, UploadIcon } from 'lucide-react';
import { Link, Navigate, useNavigate } from 'react-router';
import { Invitations } from '@/account/invitations';
import { useDatabases } from '@/api/queries/workspaces';
import { PageDrop } from '@/files/PageDrop';
import { openTableImport, openWorkspaceImport } from '@/importExport/dialogs';
import { MissingPage, PageBar, PageFrame } from '@/layout/PageFrame';
import { tablePath, workspacePath } from '@/navigation/paths';
import { usePlace } from '@/navigation/usePlace';
import { useCan } from '@/permissions/useCan';
import { createSample } from '@/sample/sampleDatabase';
import { cssShade, nthColor } from '@/ui/colors';
import { showProblem } from '@/ui/notices';
import { NewButton } from '@/ui/parts';
import { EmptyState } from '@/ui/states';
import { plural } from '@/ui/text';
import { useStructure } from './useStructure';

/** The root address leads to the last workspace, or offers to make the first. */
export function StartPage() {
  const { workspace } = usePlace();
  const { newWorkspace } = useStructure();
  if (workspace) return <Navigate to={workspacePath(workspace)} replace />;
  return (
    <PageFrame title="Welcome">
      <Invitations />
      <EmptyState
        icon={BoxesIcon}
        title="You are in no workspace yet"
        action={<Button onClick={newWorkspace}>Create a workspace</Button>}
      >
        A workspace holds databases, and the people who work on them.
      </EmptyState>
    </PageFrame>
  );
}

export function WorkspaceHome() {
  const { workspace } = usePlace();
  const { newDatabase } = useStructure();
  const databases = useDatabases(workspace);
  const navigate = useNavigate();
  const builds = useCan()('workspace.create_application');
  const sample = useMutation({
    mutationFn: createSample,
    onSuccess: (table) => navigate(tablePath(table)),
    onError: (cause) => showProblem('The sample was not made', cause),
  });
  if (!workspace) return null;
  const create = builds && (
    <Group justify="center" gap="xs">
      <NewButton label="New database" onClick={() => newDatabase(workspace)} />
      <Button variant="default" leftSection={<UploadIcon />} onClick={() => openWorkspaceImport(workspace)}>
        Import
      </Button>
    </Group>
  );

  return (
    <PageFrame
      title={workspace.name}
      intro={
        databases.length > 0 && `${plural(databases.length, 'database')} · ${plural(workspace.users.length, 'member')}`
      }
      action={databases.length > 0 && create}
    >
      <Invitations />
      {builds && (
        <PageDrop
          hint="Drop an export from Baserow or Rowhouse to import it"
          onFile={(file) => openWorkspaceImport(workspace, file)}
        />
      )}
      {databases.length === 0 && (
        <EmptyState
          icon={DatabaseIcon}
          title="No databases yet"
          action={
            builds && (
              <Group justify="center" gap="xs">
                {create}
                <Button variant="default" loading={sample.isPending} onClick={() => sample.mutate(workspace)}>
                  Add a sample
                </Button>
              </Group>
            )
          }
        >
          {builds ? 'A database is a set of tables that can link to each other.' : 'None has been shared with you.'}
        </EmptyState>
      )}
      <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }}>
        {databases.map(({ id, name, tables }) => (
          <Link key={id} className="card" to={`/database/${id}`}>
            <Group wrap="nowrap" gap="sm">
              <Center
                w={40}
                h={40}
                flex="none"
                bdrs="md"
                bg={cssShade(nthColor(id - 1), 'fill')}
                c={cssShade(nthColor(id - 1), 'text')}
              >
                <DatabaseIcon />
              </Center>
              <Box miw={0}>
                <Text fw={600} truncate>
                  {name}
                </Text>
                <Text size="xs" c="dimmed" truncate>
                  {tables
                    .slice(0, 8)
                    .map((table) => table.name)
                    .join(', ') || 'No tables'}
                </Text>
              </Box>
            </Group>
          </Link>
        ))}
      </SimpleGrid>
    </PageFrame>
  );
}

export function DatabasePage() {
  const { database } = usePlace();
  const { newTable } = useStructure();
  const builds = useCan()('database.create_table');
  if (!database) return <MissingPage what="database" />;
  if (database.tables[0]) return <Navigate to={tablePath(database.tables[0])} replace />;
  return (
    <>
      <PageBar title={database.name} />
      {builds && (
        <PageDrop
          hint="Drop a spreadsheet to make a table of it"
          onFile={(file) => openTableImport(database, undefined, file)}
        />
      )}
      <EmptyState
        icon={Table2Icon}
        title="No tables yet"
        action={
          builds && (
            <Group justify="center" gap="xs">
              <Button onClick={() => newTable(database)}>Create a table</Button>
              <Button variant="default" onClick={() => openTableImport(database)}>
                Import a file
              </Button>
            </Group>
          )
        }
      >
        A table holds one kind of thing: customers, orders, tasks.
      </EmptyState>
    </>
  );
}
