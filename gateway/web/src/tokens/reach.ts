import type { Database, Reply } from '@/api/types';
import { humanize } from '@/ui/text';

export const TOKEN_RIGHTS = ['read', 'create', 'update', 'delete'] as const;
export type TokenRight = (typeof TOKEN_RIGHTS)[number];

/** Everywhere, nowhere, or in some databases and tables. */
type Reach = boolean | [kind: string, id: number][];

export type ApiToken = Reply<'ShownToken', { permissions: Record<TokenRight, Reach> }>;

function isGranted(reach: Reach): boolean {
  return Array.isArray(reach) ? reach.length > 0 : reach;
}

/** A reach as the values of a select, where none stands for everywhere. */
function placesOf(reach: Reach): string[] {
  return Array.isArray(reach) ? reach.map((place) => place.join(':')).sort() : [];
}

export function reachOf(places: string[]): Reach {
  return places.length === 0 || places.map((place) => place.split(':')).map(([kind = '', id]) => [kind, Number(id)]);
}

/** Every database and table by name, and those of `chosen` that are no longer among them. */
export function placeChoices(databases: Database[], chosen: string[]): { value: string; label: string }[] {
  const known = databases.flatMap(({ id, name, tables }) => [
    { value: `database:${id}`, label: `All of ${name}` },
    ...tables.map((table) => ({ value: `table:${table.id}`, label: `${name} › ${table.name}` })),
  ]);
  const gone = [...new Set(chosen)].filter((place) => !known.some(({ value }) => value === place));
  return [...known, ...gone.map((value) => ({ value, label: `A deleted or hidden ${value.split(':')[0]}` }))];
}

/** The rights that a token has, gathered by where it has them. */
export function grantsOf(permissions: ApiToken['permissions']): { rights: TokenRight[]; places: string[] }[] {
  const grants = new Map<string, { rights: TokenRight[]; places: string[] }>();
  for (const right of TOKEN_RIGHTS.filter((each) => isGranted(permissions[each]))) {
    const places = placesOf(permissions[right]);
    grants.set(places.join(), { places, rights: [...(grants.get(places.join())?.rights ?? []), right] });
  }
  return [...grants.values()];
}

export function describeGrants({ permissions }: ApiToken, databases: Database[]): string[] {
  return grantsOf(permissions).map(({ rights, places }) => {
    const names = placeChoices(databases, places)
      .filter(({ value }) => places.includes(value))
      .map(({ label }) => label);
    return `${humanize(rights.join(', '))}: ${names.join(', ') || 'every table'}`;
  });
}
