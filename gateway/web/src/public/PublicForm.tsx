import { Button, Group, Image, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { CheckIcon } from 'lucide-react';
import { type FormEvent, useMemo, useState } from 'react';
import { useParams } from 'react-router';
import { api } from '@/api/client';
import { ApiError, reasonOf } from '@/api/errors';
import type { Cells, View } from '@/api/types';
import { cellKey, cellOf, isEmptyCell, requestCells } from '@/fields/cells';
import { FieldInput } from '@/fields/FieldInput';
import { FieldSourcesContext } from '@/fields/sources';
import { onThisSite } from '@/files/files';
import { Refusal, useDraft } from '@/ui/forms';
import { Logo } from '@/ui/parts';
import { EmptyState } from '@/ui/states';
import { safeHref } from '@/ui/text';
import { type FormQuestion, openQuestions } from '@/views/form/questions';
import { PublicGate, useSharedQuery } from './PublicGate';

interface FormDescription extends Pick<View, 'cover_image' | 'logo_image'> {
  title: string;
  description: string;
  submit_text: string;
  fields: FormQuestion[];
}

type Receipt = Pick<View, 'submit_action' | 'submit_action_message' | 'submit_action_redirect_url'> & {
  row_id: number;
};

export default function PublicForm() {
  const { slug = '' } = useParams();
  const form = useSharedQuery(slug, () => api.get<FormDescription>(`/database/views/form/${slug}/submit/`));
  const sources = useMemo(() => ({ members: [], slug }), [slug]);
  const [receipt, setReceipt] = useState<Receipt>();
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
                <Thanks receipt={receipt} onAgain={() => setReceipt(undefined)} />
              ) : (
                <Questions slug={slug} form={described} onSent={setReceipt} />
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

function Questions({
  slug,
  form,
  onSent,
}: {
  slug: string;
  form: FormDescription;
  onSent: (receipt: Receipt) => void;
}) {
  const { draft, set } = useDraft<Cells>({});
  // A mark goes at the first key. If it went on leaving the input, the button would move from under the click.
  const [marked, setMarked] = useState<FormQuestion[]>([]);
  const { shown, answers } = openQuestions(form.fields, draft);
  const lacking = shown.filter(({ field, required }) => required && isEmptyCell(cellOf(answers, field), field));

  const sending = useMutation({
    mutationFn: () =>
      api.post<Receipt>(
        `/database/views/form/${slug}/submit/`,
        requestCells(
          answers,
          shown.map(({ field }) => field),
        ),
      ),
    onSuccess(receipt) {
      const target =
        receipt.submit_action === 'REDIRECT' &&
        receipt.submit_action_redirect_url?.replaceAll('{row_id}', String(receipt.row_id));
      const href = target && safeHref(target);
      onSent(receipt);
      if (href) location.assign(href);
    },
  });
  const problemOf = (question: FormQuestion) => {
    if (marked.includes(question) && lacking.includes(question)) return 'This needs an answer.';
    return sending.error instanceof ApiError ? sending.error.about(cellKey(question.field)) : undefined;
  };
  const submit = (event: FormEvent) => {
    event.preventDefault();
    setMarked(lacking);
    if (lacking.length === 0 && !sending.isPending) sending.mutate();
  };
  const failure = sending.error ? reasonOf(sending.error) : undefined;

  return (
    <form onSubmit={submit}>
      <Stack>
        {form.logo_image && (
          <Image src={onThisSite(form.logo_image.url)} alt="" h={48} w="fit-content" maw="100%" fit="contain" />
        )}
        <Title className="prose">{form.title || 'Form'}</Title>
        {form.description && (
          <Text c="dimmed" className="prose">
            {form.description}
          </Text>
        )}
        {shown.map((question) => (
          <div key={question.field.id} onInput={() => setMarked(marked.filter((other) => other !== question))}>
            <FieldInput
              field={question.field}
              label={question.name || question.field.name}
              description={question.description}
              required={question.required}
              error={problemOf(question)}
              value={cellOf(answers, question.field)}
              onChange={(value) => set({ [cellKey(question.field)]: value })}
            />
          </div>
        ))}
        <Refusal reason={shown.some(problemOf) ? 'Some answers need another look.' : failure} />
        <Button type="submit" size="md" w="fit-content" loading={sending.isPending}>
          {form.submit_text || 'Submit'}
        </Button>
      </Stack>
    </form>
  );
}

function Thanks({ receipt, onAgain }: { receipt: Receipt; onAgain: () => void }) {
  return (
    <div role="status">
      <EmptyState
        icon={CheckIcon}
        title="Sent"
        action={
          <Button variant="default" onClick={onAgain}>
            Send another answer
          </Button>
        }
      >
        <span className="prose">{receipt.submit_action_message || 'Thank you. Your answers were saved.'}</span>
      </EmptyState>
    </div>
  );
}
