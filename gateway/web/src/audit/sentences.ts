import { listInWords } from '@/ui/text';
import { ACTION_PHRASES, type ActionType } from '@/undo/describeAction';
import type { AuditEntry } from './AuditEntry';
import { ACTION_WORDINGS } from './actionWordings';
import { EVENT_WORDINGS } from './eventWordings';
import { type Clause, inDatabase, tableOf, VERBS, type Wording } from './wording';

const LISTED: Record<string, [string, Wording]> = {
  ...Object.fromEntries(
    Object.entries(ACTION_PHRASES).map(([type, phrase]) => [type, [phrase, ACTION_WORDINGS[type as ActionType]]]),
  ),
  ...EVENT_WORDINGS,
};

/** An event that usually belongs to an action is entered by itself when Rowhouse brings it about, as in its upkeep. */
const ACTIONS_OF_EVENTS: Record<string, ActionType> = {
  group_created: 'create_group',
  application_created: 'create_application',
  application_deleted: 'delete_application',
  table_created: 'create_table',
  table_updated: 'update_table',
  table_deleted: 'delete_table',
  field_created: 'create_field',
  field_updated: 'update_field',
  field_deleted: 'delete_field',
  view_created: 'create_view',
  view_updated: 'update_view',
  view_deleted: 'delete_view',
  rows_updated: 'update_rows',
  rows_deleted: 'delete_rows',
};

const unknownChange: Wording = (facts) =>
  `made a change${facts.table_id ? ` in ${tableOf(facts)}` : inDatabase(facts)}`;

export function hasWording(type: string): boolean {
  return type in LISTED || type in ACTIONS_OF_EVENTS;
}

/** Every action that the log can hold, and any other that this one does, as the choices of a select input. */
export function actionChoices(logged: string[]): { value: string; label: string }[] {
  return [...new Set([...Object.keys(LISTED), ...logged])]
    .filter((type) => type !== 'order_groups')
    .map((value) => {
      const phrase =
        LISTED[value]?.[0] ?? `${LISTED[ACTIONS_OF_EVENTS[value] ?? '']?.[0] ?? 'another change'}, indirectly`;
      return { value, label: phrase.charAt(0).toUpperCase() + phrase.slice(1) };
    })
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
}

/** Who did it, and the rest of the sentence. `people` tells namesakes apart. */
export function sentenceOf(entry: AuditEntry, people: Map<number, string>): { who: string; did: string } {
  const { action_type: type, action_command_type: command, user_id } = entry;
  const wording = LISTED[ACTIONS_OF_EVENTS[type] ?? type]?.[1] ?? unknownChange;
  const clauses = [wording({ ...entry.subject, names: entry.names, byUserId: user_id, people })].flat();
  const did =
    command === 'DO'
      ? listInWords(clauses)
      : `${command === 'UNDO' ? 'undid' : 'redid'} ${listInWords(clauses.map(asGerund))}`;
  const nobody = type === 'rows_created' ? 'A visitor to a form' : 'Rowhouse';
  return { who: user_id === null ? nobody : (people.get(user_id) ?? entry.user.name) || 'Someone', did: `${did}.` };
}

function asGerund(clause: Clause): string {
  return clause.replace(/^\w+/, (verb) => VERBS[verb as keyof typeof VERBS]);
}
