type Item = { id: unknown };
type Members = Record<string, unknown>;

export function isSame(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return JSON.stringify(a) === JSON.stringify(b);
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/** The members of `after` that differ from those of `before`. */
export function changesBetween<T extends object>(before: Partial<T>, after: T): Partial<T> {
  return Object.fromEntries(
    Object.entries(after).filter(([key, value]) => !isSame(before[key as keyof T], value)),
  ) as Partial<T>;
}

/**
 * Applies what a person has changed, from `base` to `mine`, to what is saved now. Objects merge by key, and lists of
 * things with ids by id. Where both have changed one value, the person's stays; what either has removed stays removed.
 */
export function merge<T>(base: T, mine: T, saved: T): T {
  if (isSame(base, mine)) return saved;
  if (hasIds(base) && hasIds(mine) && hasIds(saved)) return mergeLists(base, mine, saved) as T;
  if (!isObject(base) || !isObject(mine) || !isObject(saved)) return mine;
  return Object.fromEntries(
    Object.keys({ ...saved, ...mine }).map((key) => [key, merge(base[key], mine[key], saved[key])]),
  ) as T;
}

function mergeLists(base: Item[], mine: Item[], saved: Item[]): Item[] {
  const [inBase, inMine, inSaved] = [byId(base), byId(mine), byId(saved)];
  const untouchedOrder = [...base.filter(({ id }) => inMine.has(id)), ...mine.filter(({ id }) => !inBase.has(id))];
  const reordered = mine.some(({ id }, place) => id !== untouchedOrder[place]?.id);
  const ids = new Set((reordered ? [...mine, ...saved] : [...saved, ...mine]).map(({ id }) => id));
  return [...ids].flatMap((id) => {
    const [was, own, theirs] = [inBase.get(id), inMine.get(id), inSaved.get(id)];
    return (was ? own && theirs && merge(was, own, theirs) : (own ?? theirs)) ?? [];
  });
}

function byId(items: Item[]): Map<unknown, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function hasIds(value: unknown): value is Item[] {
  return (
    Array.isArray(value) &&
    value.every((item) => isObject(item) && item.id !== undefined && item.id !== null) &&
    byId(value).size === value.length
  );
}
