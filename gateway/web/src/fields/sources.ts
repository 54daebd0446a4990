import { createContext, useContext } from 'react';
import type { Field, Member, SelectOption } from '@/api/types';

/** Where pickers find their choices. A shared form has other sources than a member's table. */
export interface FieldSources {
  members: Member[];
  /** Whose storage uploaded files will take. */
  workspaceId?: number;
  /** Set on a public page, whose links are looked up through the view. */
  slug?: string;
  /** Adds an option to a select field; undefined where the user may not. */
  optionAdder?: (field: Field) => ((value: string) => Promise<SelectOption | undefined>) | undefined;
  /** Gives a number field more decimal places; undefined where the user may not. */
  widen?: (field: Field) => ((places: number) => Promise<Field | undefined>) | undefined;
}

export const FieldSourcesContext = createContext<FieldSources>({ members: [] });

export function useFieldSources(): FieldSources {
  return useContext(FieldSourcesContext);
}
