import type { paths } from './schema';

type Filled<Path> = Path extends `${infer Head}{${infer Name}}${infer Tail}`
  ? `${Head}${Name extends `${string}_id` ? number : string}${Filled<Tail>}`
  : Path;

/** The paths below `/api` that take a method, with their placeholders open: `/teams/${number}/`. */
export type Route<Method extends keyof paths[keyof paths]> = {
  [Path in keyof paths]: paths[Path][Method] extends undefined
    ? never
    : Path extends `/api${infer Rest}`
      ? Filled<Rest>
      : never;
}[keyof paths];
