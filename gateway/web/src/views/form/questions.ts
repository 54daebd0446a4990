import type { Cells, Field, FieldOption } from '@/api/types';
import { cellKey, cellOf } from '@/fields/cells';
import { type FilterTree, passesTree } from '@/filters/tree';
import { mustBeAsked } from './rules';

export type FormQuestion = FieldOption & { field: Field };

export function treeOfQuestion(option: FieldOption): FilterTree {
  return {
    conjunction: option.condition_type ?? 'AND',
    filters: option.conditions ?? [],
    groups: option.condition_groups ?? [],
  };
}

export function labelOf(question: FormQuestion): string {
  return question.name || question.field.name;
}

/** A field that the table requires needs an answer, whatever the form says. */
export function isNeeded({ required, field }: FormQuestion): boolean {
  return Boolean(required || field.required);
}

export function answersTo(questions: FormQuestion[], given: Cells): Cells {
  return Object.fromEntries(questions.map(({ field }) => [cellKey(field), cellOf(given, field)]));
}

/**
 * The questions that the answers call for; a hidden answer counts for nothing. The server tries each condition on all
 * that is sent, so one on a later question holds here too.
 */
export function openQuestions<Q extends FormQuestion>(questions: Q[], given: Cells): Q[] {
  const fields = questions.map(({ field }) => field);
  let open: Q[] = [];
  for (let round = 0; round <= questions.length; round++) {
    const answers = answersTo(open, given);
    const next = questions.filter(
      (question) =>
        !question.show_when_matching_conditions ||
        mustBeAsked(question.field) ||
        passesTree(treeOfQuestion(question), answers, fields) !== false,
    );
    if (next.length === open.length && next.every((question, place) => question === open[place])) return open;
    open = next;
  }
  // The conditions go round in a circle.
  return questions;
}
