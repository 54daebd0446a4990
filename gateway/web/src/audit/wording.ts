import { kindOf } from '@/fields/registry';
import { filterKindOf } from '@/filters/registry';
import { humanize, listInWords, plural } from '@/ui/text';
import type { Facts } from './AuditEntry';

/** Each verb that a clause may start with, and the form that follows "undid". */
export const VERBS = {
  accepted: 'accepting',
  added: 'adding',
  changed: 'changing',
  converted: 'converting',
  created: 'creating',
  declined: 'declining',
  deleted: 'deleting',
  edited: 'editing',
  emptied: 'emptying',
  exported: 'exporting',
  gave: 'giving',
  hid: 'hiding',
  imported: 'importing',
  invited: 'inviting',
  joined: 'joining',
  left: 'leaving',
  made: 'making',
  moved: 'moving',
  removed: 'removing',
  renamed: 'renaming',
  renewed: 'renewing',
  reordered: 'reordering',
  restored: 'restoring',
  set: 'setting',
  shared: 'sharing',
  showed: 'showing',
  stopped: 'stopping',
  switched: 'switching',
  synced: 'syncing',
  took: 'taking',
  turned: 'turning',
  withdrew: 'withdrawing',
};

export type Clause = `${keyof typeof VERBS} ${string}`;
export type Wording = (facts: Facts) => Clause | Clause[];

type Kind = 'database' | 'table' | 'view' | 'field';

export const quoted = (name = '') => `“${name}”`;

/** "the table “Parts”", or "a table" if its name is lost. */
export function the(noun: string, name: string | undefined): string {
  return name === undefined ? `a ${noun}` : `the ${noun} ${quoted(name)}`;
}

/** A thing that the entry has only the id of. */
export function known(facts: Facts, kind: Kind, id = facts[`${kind}_id`]): string {
  return the(kind, facts.names[`${kind}_${id}`]);
}

/** The thing that the entry is about, under the name that it had then. */
export function own(facts: Facts, kind: Kind): string {
  return facts.name === undefined ? known(facts, kind) : the(kind, facts.name);
}

export function fieldsOf(facts: Facts): string {
  const ids = facts.field_ids ?? [];
  const names = ids.flatMap((id) => facts.names[`field_${id}`] ?? []);
  if (names.length === 0 || names.length < ids.length || ids.length > 5) return 'some fields';
  return `the field${names.length > 1 ? 's' : ''} ${listInWords(names.map(quoted))}`;
}

export const inDatabase = (facts: Facts) => (facts.database_id ? ` in ${known(facts, 'database')}` : '');

export function tableOf(facts: Facts): string {
  const database = facts.names[`database_${facts.database_id}`];
  return known(facts, 'table') + (database === undefined ? '' : ` of ${quoted(database)}`);
}

export const fieldOf = (facts: Facts) => `${own(facts, 'field')} in ${tableOf(facts)}`;
export const viewOf = (facts: Facts) => `${own(facts, 'view')} in ${tableOf(facts)}`;
export const rowsOf = ({ row_count }: Facts) => (row_count ? plural(row_count, 'row') : 'rows');

export const roleName = (role?: string | null) => humanize(role ?? 'member');
export const fieldTypeName = (type = '') => kindOf({ type }).label;
export const filterName = (type = '') => quoted(filterKindOf(type)?.label ?? 'another test');

type SettingWordings = Record<string, (thing: string) => Clause | undefined>;

/**
 * A clause for each setting that an edit changed. The first names the thing, and the rest say "it". Settings without a
 * wording are "the settings", so that no key is ever shown.
 */
export function editOf(facts: Facts, thing: string, wordings: SettingWordings = {}): Clause[] {
  const { changed = [], after } = facts;
  const all: SettingWordings = {
    name: (it) => `renamed ${it} to ${quoted(after?.name)}`,
    description: (it) => `changed the description of ${it}`,
    ...wordings,
  };
  const clauses: Clause[] = [];
  const next = () => (clauses.length === 0 ? thing : 'it');
  for (const [key, wording] of Object.entries(all)) {
    const clause = changed.includes(key) && wording(next());
    if (clause) clauses.push(clause);
  }
  if (clauses.length > 0 && changed.some((key) => !(key in all))) clauses.push('changed its other settings');
  else if (clauses.length === 0)
    clauses.push(changed.length > 0 ? `changed the settings of ${thing}` : `changed ${thing}`);
  return clauses.map((clause) => clause.replace(/^(changed|renewed) the (\w+) of it\b/, '$1 its $2') as Clause);
}

/** The facts as they were before an edit, so that a renamed thing goes by its old name. */
export const formerly = (facts: Facts): Facts => ({ ...facts, name: facts.before?.name ?? facts.name });
