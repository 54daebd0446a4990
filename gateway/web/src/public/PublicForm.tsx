import { Group, Image, Paper } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useEffect, useMemo, useState } from 'react';
import { useParams } from 'react-router';
import { FieldSourcesContext } from '@/fields/sources';
import { onThisSite } from '@/files/files';
import { Logo } from '@/ui/parts';
import type { Edits } from './form/answers';
import { Questions } from './form/Questions';
import { type Receipt, readForm } from './form/requests';
import { Thanks } from './form/Thanks';
import { noteUnsent, unsentAnswers } from './form/unsent';
import { PublicGate, useSharedQuery } from './PublicGate';

export default function PublicForm() {
  const { slug = '' } = useParams();
  const form = useSharedQuery(slug, () => readForm(slug));
  const sources = useMemo(() => ({ members: [], slug }), [slug]);
  // Kept here, so that they outlast a prompt for a new password.
  const [edits, setEdits] = useState<Edits>(unsentAnswers(slug));
  const [receipt, setReceipt] = useState<Receipt>();
  useEffect(() => noteUnsent(slug, receipt ? {} : edits), [slug, edits, receipt]);
  const startAgain = () => {
    setEdits({});
    setReceipt(undefined);
  };
  useDocumentTitle(form.data?.title || 'Rowhouse');
  return (
    <PublicGate slug={slug} query={form}>
      {(described) => (
        <main className="backdrop">
          {described.cover_image && (
            <Image src={onThisSite(described.cover_image.url)} alt="" h={180} maw={620} mx="auto" mb="sm" radius="lg" />
          )}
          <Paper withBorder radius="lg" p={{ base: 'md', sm: 'xl' }} maw={620} mx="auto">
            <FieldSourcesContext.Provider value={sources}>
              {receipt ? (
                <Thanks receipt={receipt} onAgain={startAgain} />
              ) : (
                <Questions
                  slug={slug}
                  form={described}
                  edits={edits}
                  onEdit={(edit) => setEdits((before) => ({ ...before, ...edit }))}
                  onLocked={form.refetch}
                  onSent={setReceipt}
                />
              )}
            </FieldSourcesContext.Provider>
          </Paper>
          <Group justify="center" gap={6} mt="md" fz="xs" c="dimmed">
            <Logo size={16} />
            Made with Rowhouse
          </Group>
        </main>
      )}
    </PublicGate>
  );
}
