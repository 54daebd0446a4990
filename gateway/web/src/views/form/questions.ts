import type { Cells, Field, FieldOption } from '@/api/types';
import { cellKey } from '@/fields/cells';
import { type FilterTree, passesTree } from '@/filters/tree';

export type FormQuestion = FieldOption & { field: Field };

export function treeOfQuestion(option: FieldOption): FilterTree {
  return {
    conjunction: option.condition_type ?? 'AND',
    filters: option.conditions ?? [],
    groups: option.condition_groups ?? [],
  };
}

/** The questions that the answers so far call for, and the answers to just those: a hidden answer counts for nothing. */
export function openQuestions(questions: FormQuestion[], given: Cells): { shown: FormQuestion[]; answers: Cells } {
  const fields = questions.map(({ field }) => field);
  const answers: Cells = {};
  const shown = questions.filter((question) => {
    if (question.show_when_matching_conditions && passesTree(treeOfQuestion(question), answers, fields) === false)
      return false;
    const key = cellKey(question.field);
    if (key in given) answers[key] = given[key];
    return true;
  });
  return { shown, answers };
}
