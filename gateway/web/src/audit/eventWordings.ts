import { countItems } from '@/trash/items';
import type { Facts } from './AuditEntry';
import { ACTION_WORDINGS as ACTIONS } from './actionWordings';
import {
  type Clause,
  editOf,
  fieldOf,
  formerly,
  inDatabase,
  known,
  own,
  roleName,
  rowsOf,
  tableOf,
  the,
  viewOf,
  type Wording,
} from './wording';

const member = ({ name, email }: Facts) => (name && email ? `${name} (${email})` : (name ?? email ?? 'a member'));
const teammate = (facts: Facts) =>
  facts.people.get(facts.user_id ?? 0) ?? facts.names[`user_${facts.user_id}`] ?? 'a member';
const invitation = ({ email = 'someone' }: Facts) => `the invitation for ${email}`;
const token = ({ name }: Facts) => (name === undefined ? 'an API token' : the('API token', name));
const webhook = (facts: Facts) => `${the('webhook', facts.name)} in ${tableOf(facts)}`;
const snapshot = (facts: Facts) => `${the('snapshot', facts.name)} of ${known(facts, 'database')}`;
const fromTo = ({ before, permissions }: Facts) =>
  `${before?.permissions ? `from ${roleName(before.permissions)} ` : ''}to ${roleName(permissions)}`;

function restoration(facts: Facts): Clause {
  const items: Record<string, string> = {
    workspace: the('workspace', facts.name),
    application: own(facts, 'database'),
    table: own(facts, 'table') + inDatabase(facts),
    field: fieldOf(facts),
    view: viewOf(facts),
  };
  return `restored ${items[facts.trash_item?.type ?? ''] ?? `${rowsOf(facts)} in ${tableOf(facts)}`} from the trash`;
}

function destruction(facts: Facts): Clause {
  const trash = facts.database_id ? `the trash of ${known(facts, 'database')}` : 'the trash';
  const reason = facts.byUserId === null ? ', as the time to restore had run out' : '';
  return `deleted ${countItems(facts.item_types ?? {}) || 'items'} from ${trash} for good${reason}`;
}

/** The changes that cannot be undone, each with its name in the filter and what it did. */
export const EVENT_WORDINGS: Record<string, [string, Wording]> = {
  restore_from_trash: ['restoring from the trash', restoration],
  trash_condemned: ['emptying the trash', destruction],
  rows_created: ['sending a form', ACTIONS.create_rows],
  application_emptied: ['emptying a database', (f) => `emptied ${known(f, 'database')} of its tables`],
  applications_exported: ['exporting databases', () => 'exported databases of the workspace'],
  snapshot_created: ['taking a snapshot', (f) => `took ${snapshot(f)}`],
  snapshot_deleted: ['deleting a snapshot', (f) => `deleted ${snapshot(f)}`],
  group_user_added: ['joining the workspace', (f) => `joined the workspace as ${roleName(f.permissions)}`],
  group_user_updated: [
    'changing a member’s role',
    (f) => `changed the role of ${member(f)} in the workspace ${fromTo(f)}`,
  ],
  group_user_deleted: [
    'removing a member, or leaving',
    (f) => (f.user_id === f.byUserId ? 'left the workspace' : `removed ${member(f)} from the workspace`),
  ],
  group_invitation_created: [
    'inviting someone',
    (f) => `invited ${f.email ?? 'someone'} as ${roleName(f.permissions)}`,
  ],
  group_invitation_updated: [
    'changing an invitation',
    (f) =>
      editOf(f, invitation(f), {
        permissions: (it) => `changed the membership in ${it} ${fromTo(f)}`,
        role: (it) => `changed the role in ${it}`,
        teams: (it) => `changed the teams in ${it}`,
      }),
  ],
  group_invitation_deleted: ['withdrawing an invitation', (f) => `withdrew ${invitation(f)}`],
  group_invitation_accepted: ['accepting an invitation', (f) => `accepted ${invitation(f)}`],
  group_invitation_rejected: ['declining an invitation', (f) => `declined ${invitation(f)}`],
  team_created: ['adding a team', (f) => `created ${the('team', f.name)}`],
  team_updated: ['renaming a team', (f) => editOf(f, the('team', formerly(f).name))],
  team_deleted: ['deleting a team', (f) => `deleted ${the('team', f.name)}`],
  team_member_added: ['adding someone to a team', (f) => `added ${teammate(f)} to ${the('team', f.name)}`],
  team_member_removed: ['removing someone from a team', (f) => `removed ${teammate(f)} from ${the('team', f.name)}`],
  token_created: ['adding an API token', (f) => `created ${token(f)}`],
  token_updated: [
    'changing an API token',
    (f) =>
      editOf(f, token(formerly(f)), {
        rights: (it) => `changed the rights of ${it}`,
        expiry: (it) => `changed the expiry of ${it}`,
        key: (it) => `renewed the key of ${it}`,
      }),
  ],
  token_deleted: ['deleting an API token', (f) => `deleted ${token(f)}`],
  webhook_created: ['adding a webhook', (f) => `added ${webhook(f)}`],
  webhook_updated: [
    'changing a webhook',
    (f) =>
      editOf(f, webhook(formerly(f)), {
        active: (it) => `switched ${f.after?.active ? 'on' : 'off'} ${it}`,
        moved: (it) => `changed the address of ${it}`,
      }),
  ],
  webhook_deleted: ['deleting a webhook', (f) => `deleted ${webhook(f)}`],
};
