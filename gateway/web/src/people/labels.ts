import type { Member } from '@/api/types';

const plain = (name: string) => name.trim().toLowerCase();

/** A person's name, with their address if another member has that name too. `id` is the user's. */
export function personLabel({ id, name }: { id: number; name: string }, members: Member[]): string {
  const own = members.find(({ user_id }) => user_id === id);
  const isShared = members.some((other) => other !== own && plain(other.name) === plain(name));
  return own && isShared ? `${name} (${own.email})` : name;
}

export function memberLabel({ user_id, name }: Member, members: Member[]): string {
  return personLabel({ id: user_id, name }, members);
}
