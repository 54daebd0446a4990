import { Anchor, Button, Table, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { HistoryIcon, Trash2Icon } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { applyChange } from '@/api/cache';
import { api } from '@/api/client';
import type { Database } from '@/api/types';
import { type Job, runJob } from '@/jobs/jobs';
import { MissingPage, PageFrame } from '@/layout/PageFrame';
import { usePlace } from '@/navigation/usePlace';
import { personLabel } from '@/people/labels';
import { useCan } from '@/permissions/useCan';
import dayjs from '@/ui/dayjs';
import { askName, confirmFinal } from '@/ui/dialogs';
import { Listing, RowButtons } from '@/ui/listing';
import { IconButton, NewButton, TimeAgo } from '@/ui/parts';
import { EmptyState, Loaded } from '@/ui/states';

interface Snapshot {
  id: number;
  name: string;
  created_at: string;
  created_by?: { id: number; first_name: string } | null;
}

type RestoreJob = Job & { snapshot: { id: number }; restored_application: Database };

const LONGEST_NAME = 255;

export default function SnapshotsPage() {
  const { database } = usePlace();
  const can = useCan();
  if (!database) return <MissingPage what="database" />;
  const take = () =>
    askName({
      title: 'New snapshot',
      action: 'Take snapshot',
      initial: dayjs().format('D MMMM YYYY, HH:mm'),
      async save(name) {
        const started = api.post<Job>(`/snapshots/application/${database.id}/`, { name });
        await started;
        void runJob('Taking a snapshot', started);
      },
    });
  return (
    <PageFrame
      title="Snapshots"
      needs="application.list_snapshots"
      parent={{ name: database.name, to: `/database/${database.id}` }}
      intro="A snapshot keeps the whole database as it is now. Restoring one makes a new database, and leaves this one alone."
      action={can('application.create_snapshot') && <NewButton label="New snapshot" onClick={take} />}
    >
      <Snapshots database={database} />
    </PageFrame>
  );
}

function Snapshots({ database }: { database: Database }) {
  const can = useCan();
  const members = usePlace().workspace?.users ?? [];
  const [restored, setRestored] = useState<RestoreJob[]>([]);
  const query = useQuery({
    queryKey: ['snapshots', database.id],
    queryFn: () => api.get<Snapshot[]>(`/snapshots/application/${database.id}/`),
  });
  const remove = ({ id, name }: Snapshot) =>
    confirmFinal(`Delete “${name}”?`, 'A snapshot does not go to the trash.', 'Delete for good', () =>
      applyChange('The snapshot was not deleted', api.delete(`/snapshots/${id}/`), ['snapshots']),
    );
  return (
    <Loaded query={query}>
      {(snapshots) =>
        snapshots.length === 0 ? (
          <EmptyState icon={HistoryIcon} title="No snapshots yet">
            Take one before a large change.
          </EmptyState>
        ) : (
          <Listing head={['Name', 'Taken', 'By', '']}>
            {snapshots.map((snapshot) => (
              <Table.Tr key={snapshot.id}>
                <Table.Td fw={500} className="prose">
                  {snapshot.name}
                  <div role="status">
                    {restored
                      .filter(({ snapshot: from }) => from.id === snapshot.id)
                      .map(({ restored_application: { id, name } }) => (
                        <Text key={id} size="sm">
                          Restored as{' '}
                          <Anchor component={Link} to={`/database/${id}`} inherit underline="always">
                            {name}
                          </Anchor>
                        </Text>
                      ))}
                  </div>
                </Table.Td>
                <Table.Td>
                  <TimeAgo time={snapshot.created_at} />
                </Table.Td>
                <Table.Td>
                  {snapshot.created_by &&
                    personLabel({ id: snapshot.created_by.id, name: snapshot.created_by.first_name }, members)}
                </Table.Td>
                <RowButtons>
                  {can('application.snapshot.restore') && can('workspace.create_application') && (
                    <RestoreButton
                      snapshot={snapshot}
                      database={database}
                      onRestored={(job) => setRestored((earlier) => [...earlier, job])}
                    />
                  )}
                  {can('application.snapshot.delete') && (
                    <IconButton icon={Trash2Icon} label={`Delete ${snapshot.name}`} onClick={() => remove(snapshot)} />
                  )}
                </RowButtons>
              </Table.Tr>
            ))}
          </Listing>
        )
      }
    </Loaded>
  );
}

type RestoreButtonProps = { snapshot: Snapshot; database: Database; onRestored: (job: RestoreJob) => void };

function RestoreButton({ snapshot, database, onRestored }: RestoreButtonProps) {
  const restoring = useMutation({
    mutationFn: () => {
      const body = { type: 'restore_snapshot', snapshot_id: snapshot.id, name: nameOfRestored(database, snapshot) };
      return runJob(`Restoring “${snapshot.name}”`, api.post<RestoreJob>('/jobs/', body));
    },
    onSuccess: (job) => job?.state === 'finished' && onRestored(job),
  });
  return (
    <Button size="xs" variant="default" loading={restoring.isPending} onClick={() => restoring.mutate()}>
      Restore
    </Button>
  );
}

/** "Stock (Monday)". Where that is too long, it is cut between characters. */
function nameOfRestored(database: Database, snapshot: Snapshot): string {
  return `${database.name} (${snapshot.name})`.slice(0, LONGEST_NAME).replace(/\p{Surrogate}$/u, '');
}
