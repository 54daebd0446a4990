import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeAction } from '@/undo/describeAction';
import type { AuditEntry, Subject } from './AuditEntry';
import { actionChoices, hasWording, sentenceOf } from './sentences';

const ROOT = new URL('../../../../', import.meta.url).pathname;

/** The server's own test keeps this list of routes complete. */
const ACTION_TYPES = [
  ...readFileSync(`${ROOT}system-tests/src/test/resources/undo/routes.txt`, 'utf8').matchAll(/-> (?!none)(.*)/g),
].flatMap(([, types = '']) => types.split(', '));

/** And this list of events. */
const EVENT_TYPES = [
  ...readFileSync(`${ROOT}system-tests/src/test/resources/events/types.txt`, 'utf8').matchAll(/^(\w+) -> audit$/gm),
].map(([, type = '']) => type);

function say(action_type: string, subject: Subject, more: Partial<AuditEntry> = {}): string {
  const names = { database_1: 'Stock', table_2: 'Parts', field_3: 'Qty', user_5: 'Bo' };
  const user = { id: 4, name: 'Ada' };
  const entry = { id: 1, timestamp: '', user_id: 4, user, action_command_type: 'DO', action_type, subject, names };
  const { who, did } = sentenceOf({ ...entry, ...more }, new Map());
  return `${who} ${did}`;
}

const inParts = { database_id: 1, table_id: 2 };

test('every action and event of the server has a sentence, and a place in the filter', () => {
  expect(ACTION_TYPES.length).toBeGreaterThan(50);
  expect(EVENT_TYPES).toContain('trash_condemned');
  expect([...ACTION_TYPES, ...EVENT_TYPES].filter((type) => !hasWording(type))).toEqual([]);
  expect(ACTION_TYPES.filter((type) => describeAction(type) === describeAction('unknown'))).toEqual([]);
  const labels = actionChoices([]).map(({ label }) => label);
  expect(new Set(labels).size).toBe(labels.length);
});

test('no sentence shows a key, an id or a gap, however little its entry holds', () => {
  const subjects: Subject[] = [
    {},
    { database_id: 71, table_id: 72, field_id: 73, view_id: 74, user_id: 75, changed: ['row_height_size'] },
  ];
  for (const type of [...ACTION_TYPES, ...EVENT_TYPES, 'restore_from_trash', 'not_yet_invented']) {
    for (const subject of subjects) {
      for (const action_command_type of ['DO', 'UNDO']) {
        expect(say(type, subject, { action_command_type })).not.toMatch(/[_\d]|undefined|null|“”| {2}/);
      }
    }
  }
});

test('a grant, a change and a removal of a role read differently', () => {
  const assign = (former_role: string | null, role: string | null, more = {}) =>
    say(
      'assign_role',
      { ...inParts, name: 'Bo', change: { subject_type: 'user', scope_type: 'table', former_role, role } },
      more,
    );
  expect(assign(null, 'VIEWER')).toBe('Ada gave Bo the role Viewer on the table “Parts” of “Stock”.');
  expect(assign('VIEWER', 'NO_ACCESS')).toBe(
    'Ada changed the role of Bo on the table “Parts” of “Stock” from Viewer to No access.',
  );
  expect(assign('EDITOR', null, { action_command_type: 'UNDO' })).toBe(
    'Ada undid removing the role Editor from Bo on the table “Parts” of “Stock”.',
  );
});

test('an entry from before edits were recorded says what it can', () => {
  expect(say('update_field', { ...inParts, field_id: 3, name: 'Amount' })).toBe(
    'Ada changed the field “Amount” in the table “Parts” of “Stock”.',
  );
  expect(say('trash_condemned', {}, { user_id: null })).toBe(
    'Rowhouse deleted items from the trash for good, as the time to restore had run out.',
  );
  expect(say('group_user_updated', { name: 'Bo', email: 'bo@example.com', permissions: 'ADMIN' })).toBe(
    'Ada changed the role of Bo (bo@example.com) in the workspace to Admin.',
  );
});
