import { type RefObject, useState } from 'react';
import { flushSync } from 'react-dom';
import { queryClient } from '@/api/cache';
import type { Cells } from '@/api/types';
import { ApiError } from '@/errors/ApiError';
import { cellKey } from '@/fields/cells';
import { settleInputs, showInput } from '@/fields/settling';
import { useSubmit } from '@/ui/forms';
import { useLatest } from '@/ui/useLatest';
import {
  type Answer,
  answerKey,
  type Edits,
  type Filled,
  filledIn,
  lacksAnswer,
  type Question,
  without,
  writtenAnswers,
} from './answers';
import { type Receipt, readForm, type SharedForm, sendAnswers } from './requests';

export interface Filling {
  slug: string;
  form: SharedForm;
  edits: Edits;
  /** The form's password must be given again. */
  onLocked: () => void;
  onSent: (receipt: Receipt) => void;
}

/** How the form has changed since it was read. */
export interface FormChange {
  dropped: Answer[];
  added: Question[];
}

export function inputIdOf(question: Question): string {
  return `question-${answerKey(question)}`;
}

/** Sends the answers, or marks the questions that stand in the way. */
export function useSending(filling: Filling, element: RefObject<HTMLFormElement>) {
  const latest = useLatest(filling);
  /** By `answerKey`. A mark that has been lifted stays as a key, so that a hidden question stays in sight. */
  const [marks, setMarks] = useState<Record<string, string | undefined>>({});
  /** Hidden questions that the server asked for all the same. Without them there would be no way to send. */
  const [demanded, setDemanded] = useState<string[]>([]);
  const [change, setChange] = useState<FormChange>();

  /** Gives whether any question has a problem. */
  const mark = (questions: Question[], problemOf: (question: Question) => string | undefined) => {
    const wrong = questions.filter(problemOf);
    flushSync(() =>
      setMarks((before) => ({
        ...Object.fromEntries(Object.keys(before).map((key) => [key, undefined])),
        ...Object.fromEntries(wrong.map((question) => [answerKey(question), problemOf(question)])),
      })),
    );
    if (wrong[0]) showInput(inputIdOf(wrong[0]));
    return wrong.length > 0;
  };

  /** The server ignores an answer that it did not ask for, so the visitor must first see how the form has changed. */
  const announceChange = (before: Filled, after: Filled) => {
    const dropped = writtenAnswers(without(before.open, after.open), before.answers);
    const added = without(after.open, before.open).filter(({ prefill }) => !prefill.hidden);
    if (dropped.length + added.length === 0) return false;
    setChange((earlier) => ({ dropped: [...(earlier?.dropped ?? []), ...dropped], added }));
    return true;
  };

  const isReady = async () => (await settleInputs()) && element.current?.reportValidity();
  const post = async (questions: Question[], answers: Cells) => {
    // What was typed from here on would not be sent.
    element.current?.setAttribute('inert', '');
    try {
      return await sendAnswers(latest.current.slug, questions, answers);
    } finally {
      element.current?.removeAttribute('inert');
    }
  };

  const send = async () => {
    if (!(await isReady())) return;
    const { slug, form, onLocked, onSent } = latest.current;
    try {
      const current = await readForm(slug, form.fields);
      if (!(await isReady())) return;
      const shown = filledIn(form.fields, latest.current.edits, demanded);
      const due = filledIn(current.fields, latest.current.edits, demanded);
      queryClient.setQueryData(['shared', slug], current);
      if (announceChange(shown, due)) return;
      const { answers } = due;
      if (mark(due.open, (question) => (lacksAnswer(question, answers) ? 'This needs an answer.' : undefined))) return;
      onSent(await post(due.open, answers));
    } catch (cause) {
      if (!(cause instanceof ApiError)) throw cause;
      if (cause.status === 401) onLocked();
      const refusalOf = ({ field }: Question) => cause.about(cellKey(field));
      const hidden = without(form.fields, filledIn(form.fields, latest.current.edits, demanded).open);
      flushSync(() => setDemanded([...demanded, ...hidden.filter(refusalOf).map(answerKey)]));
      if (!mark(form.fields, refusalOf)) throw cause;
    }
  };

  const unmark = (question: Question) =>
    setMarks((before) => (before[answerKey(question)] ? { ...before, [answerKey(question)]: undefined } : before));
  return { ...useSubmit(send), marks, unmark, demanded, change };
}
