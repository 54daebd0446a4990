import { diffLines, diffWordsWithSpace } from 'diff';

export interface Piece {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** The work grows with the square of the changes, so beyond this many a coarser difference is given. */
const MOST_CHANGES = { maxEditLength: 400 };
const CONTEXT = 40;
const LONGEST_CHANGE = 300;

/** The old text struck out whole, and then the new one. */
export function replacement(before: string, after: string): Piece[] {
  const pieces: Piece[] = [
    { kind: 'removed', text: before },
    { kind: 'same', text: before && after && ' ' },
    { kind: 'added', text: after },
  ];
  return pieces.filter(({ text }) => text !== '');
}

/** Word by word, else line by line, else as a replacement. */
export function difference(before: string, after: string): Piece[] {
  const changes = diffWordsWithSpace(before, after, MOST_CHANGES) ?? diffLines(before, after, MOST_CHANGES);
  if (!changes) return replacement(before, after);
  return changes.map(({ added, removed, value }) => ({
    kind: added ? 'added' : removed ? 'removed' : 'same',
    text: value,
  }));
}

/** Keeps each change in sight, with some words on either side of it. */
export function abridged(pieces: Piece[]): Piece[] {
  return pieces.map(({ kind, text }, place) => {
    const characters = [...text];
    const head = kind !== 'same' ? LONGEST_CHANGE : place === 0 ? 0 : CONTEXT;
    const tail = kind !== 'same' || place === pieces.length - 1 ? 0 : CONTEXT;
    if (characters.length <= head + tail + CONTEXT) return { kind, text };
    const start = characters
      .slice(0, head)
      .join('')
      .replace(/\s\S*$/, ' ');
    const end = characters
      .slice(characters.length - tail)
      .join('')
      .replace(/^\S*\s/, ' ');
    return { kind, text: `${start}…${end}` };
  });
}
