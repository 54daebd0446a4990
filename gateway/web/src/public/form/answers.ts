import type { Cells } from '@/api/types';
import { cellKey, cellOf, isCheckbox, isEmptyCell, textOf } from '@/fields/cells';
import { answersTo, type FormQuestion, isNeeded, labelOf, openQuestions } from '@/views/form/questions';
import type { Prefill } from './prefill';

export type Question = FormQuestion & { prefill: Prefill };

/** What the visitor has entered, by `answerKey`. */
export type Edits = Record<string, unknown>;

/** An answer as a person reads it. */
export interface Answer {
  key: string;
  label: string;
  text: string;
}

/** Holds the type, since an answer does not fit its field once that has been converted. */
export function answerKey({ field }: FormQuestion): string {
  return `${field.id}-${field.type}`;
}

function answerOf(question: Question, edits: Edits): unknown {
  return answerKey(question) in edits ? edits[answerKey(question)] : question.prefill.value;
}

/** The questions that are asked, and an answer to each: exactly what is sent. */
export interface Filled {
  open: Question[];
  answers: Cells;
}

/** @param demanded the keys of questions that are asked whatever their conditions say */
export function filledIn(questions: Question[], edits: Edits, demanded: string[] = []): Filled {
  const given = Object.fromEntries(questions.map((question) => [cellKey(question.field), answerOf(question, edits)]));
  const called = openQuestions(questions, given);
  const open = questions.filter((question) => called.includes(question) || demanded.includes(answerKey(question)));
  return { open, answers: answersTo(open, given) };
}

function isAnswered({ field }: FormQuestion, answers: Cells): boolean {
  return !isEmptyCell(cellOf(answers, field), field);
}

export function lacksAnswer(question: FormQuestion, answers: Cells): boolean {
  return isNeeded(question) && !isAnswered(question, answers);
}

export function writtenAnswers(questions: FormQuestion[], answers: Cells): Answer[] {
  return questions
    .filter((question) => isAnswered(question, answers))
    .map((question) => ({
      key: answerKey(question),
      label: labelOf(question),
      text: isCheckbox(question.field) ? 'Yes' : textOf(cellOf(answers, question.field), question.field),
    }));
}

export function without(questions: Question[], others: Question[]): Question[] {
  const keys = new Set(others.map(answerKey));
  return questions.filter((question) => !keys.has(answerKey(question)));
}
