/** The things of exactly this name, or else those whose name differs only in case. */
export function named<T>(things: T[], name: string, nameOf: (thing: T) => string): T[] {
  const alike = things.filter((thing) => nameOf(thing).trim().toLowerCase() === name.toLowerCase());
  const same = alike.filter((thing) => nameOf(thing).trim() === name);
  return same.length > 0 ? same : alike;
}
