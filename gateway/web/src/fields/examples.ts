import type { Field } from '@/api/types';

// For values in the API page's examples that no row has yet.

/** A random text that is shorter might be in the table already. */
export const TAG_LENGTH = 8;

export const random = (below: number) => (crypto.getRandomValues(new Uint32Array(1))[0] ?? 0) % below;
export const randomTag = () => Array.from({ length: TAG_LENGTH }, () => random(36).toString(36)).join('');
export const mostCharacters = (field: Field) => Number(field.text_max_length ?? Number.POSITIVE_INFINITY);
export const randomText = (field: Field) => `Example ${randomTag()}`.slice(-mostCharacters(field)).trim();
