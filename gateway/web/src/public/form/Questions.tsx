import { Alert, Button, Image, Stack, Text, Title } from '@mantine/core';
import { useRef } from 'react';
import { cellOf } from '@/fields/cells';
import { FieldInput } from '@/fields/FieldInput';
import { onThisSite } from '@/files/files';
import { Refusal } from '@/ui/forms';
import { isNeeded, labelOf } from '@/views/form/questions';
import { AnswerList } from './AnswerList';
import { answerKey, type Edits, filledIn, lacksAnswer, type Question } from './answers';
import { type Filling, type FormChange, inputIdOf, useSending } from './useSending';

export function Questions({ onEdit, ...filling }: Filling & { onEdit: (edit: Edits) => void }) {
  const { form, edits } = filling;
  const element = useRef<HTMLFormElement>(null);
  const { marks, unmark, demanded, change, ...sending } = useSending(filling, element);
  const { open, answers } = filledIn(form.fields, edits, demanded);
  // The address cannot hide a question that stands in the way of sending.
  const shown = open.filter((question) => {
    const key = answerKey(question);
    return !question.prefill.hidden || key in marks || key in edits || lacksAnswer(question, answers);
  });
  const problemOf = (question: Question) =>
    marks[answerKey(question)] ?? (answerKey(question) in edits ? undefined : question.prefill.problem);
  const answer = (question: Question, value: unknown) => {
    unmark(question);
    onEdit({ [answerKey(question)]: value });
  };
  const marked = shown.some((question) => marks[answerKey(question)]);

  return (
    <form ref={element} noValidate onSubmit={sending.onSubmit}>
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
          <FieldInput
            key={answerKey(question)}
            id={inputIdOf(question)}
            drafting
            field={question.field}
            label={labelOf(question)}
            description={question.description}
            required={isNeeded(question)}
            error={problemOf(question)}
            value={cellOf(answers, question.field)}
            onChange={(value) => answer(question, value)}
          />
        ))}
        {change && <ChangeNotice {...change} />}
        <Refusal reason={sending.problem ?? (marked ? 'Some answers need another look.' : undefined)} />
        <Button type="submit" size="md" w="fit-content" loading={sending.busy}>
          {form.submit_text || 'Submit'}
        </Button>
      </Stack>
    </form>
  );
}

function ChangeNotice({ dropped, added }: FormChange) {
  return (
    <Alert color="yellow" p="xs">
      <Text size="sm" fw={600}>
        The form changed while you were filling it in, and nothing has been sent yet.
      </Text>
      {dropped.length > 0 && <Text size="sm">It no longer takes these answers:</Text>}
      <AnswerList answers={dropped} />
      {added.length > 0 && <Text size="sm">It now asks: {added.map(labelOf).join(', ')}.</Text>}
      <Text size="sm">Look it over, and send it again.</Text>
    </Alert>
  );
}
