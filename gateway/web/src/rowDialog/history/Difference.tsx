import { Anchor } from '@mantine/core';
import { useMemo, useState } from 'react';
import { abridged, difference, replacement } from './pieces';

const TAGS = { same: 'span', removed: 'del', added: 'ins' } as const;
const LONGEST_SHOWN_TWICE = 80;

/** What a text was, and what it became. A short value is easier to read whole, so it is compared only `byWord`. */
export function Difference({ before, after, byWord }: { before: string; after: string; byWord: boolean }) {
  const [showsAll, setShowsAll] = useState(false);
  const [whole, short] = useMemo(() => {
    const compares = byWord || Math.max(before.length, after.length) > LONGEST_SHOWN_TWICE;
    const pieces = (compares ? difference : replacement)(before, after);
    return [pieces, abridged(pieces)];
  }, [before, after, byWord]);
  return (
    <>
      <span style={{ whiteSpace: 'pre-wrap' }}>
        {(showsAll ? whole : short).map(({ kind, text }, place) => {
          const Tag = TAGS[kind];
          // biome-ignore lint/suspicious/noArrayIndexKey: an entry never changes, so its pieces keep their places
          return <Tag key={place}>{text}</Tag>;
        })}
      </span>
      {short.some(({ text }, place) => text !== whole[place]?.text) && (
        <Anchor
          component="button"
          type="button"
          display="block"
          size="xs"
          mt={4}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? 'Show less' : 'Show the whole text'}
        </Anchor>
      )}
    </>
  );
}
