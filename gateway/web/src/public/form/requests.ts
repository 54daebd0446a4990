import { api } from '@/api/client';
import type { Cells, View } from '@/api/types';
import { cellKey, requestCells } from '@/fields/cells';
import { BROWSER_ZONE } from '@/fields/formats/dates';
import type { FormQuestion } from '@/views/form/questions';
import { type Answer, answerKey, type Question, writtenAnswers } from './answers';
import { prefillOf } from './prefill';

export interface SharedForm<Q = Question> extends Pick<View, 'cover_image' | 'logo_image'> {
  title: string;
  description: string;
  submit_text: string;
  fields: Q[];
}

type Submitted = Pick<View, 'submit_action' | 'submit_action_message' | 'submit_action_redirect_url'> & {
  row_id: number;
  ignored_fields?: string[];
};

export type Receipt = Submitted & { unsaved: Answer[] };

/** The form as it is now, in which the questions that are `known` start out as they were shown. */
export async function readForm(slug: string, known: Question[] = []): Promise<SharedForm> {
  const form = await api.get<SharedForm<FormQuestion>>(`/database/views/form/${slug}/submit/`);
  const parameters = new URLSearchParams(location.search);
  const fields = form.fields.map(async (question) => ({
    ...question,
    prefill:
      known.find((other) => answerKey(other) === answerKey(question))?.prefill ??
      (await prefillOf(question, parameters, slug)),
  }));
  return { ...form, fields: await Promise.all(fields) };
}

export async function sendAnswers(slug: string, questions: Question[], answers: Cells): Promise<Receipt> {
  const cells = requestCells(
    answers,
    questions.map(({ field }) => field),
  );
  const submitted = await api.post<Submitted>(`/database/views/form/${slug}/submit/`, cells, {
    query: { timezone: BROWSER_ZONE },
  });
  const ignored = questions.filter(({ field }) => submitted.ignored_fields?.includes(cellKey(field)));
  return { ...submitted, unsaved: writtenAnswers(ignored, answers) };
}
