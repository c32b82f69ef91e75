import type { Birth } from './births.ts';

export type PartyKind = 'PERSON' | 'ORGANISATION' | 'VESSEL' | 'AIRCRAFT';

/** One entry of a list. */
export interface Party {
  /** The list's own number for it, if it has one. */
  reference: string | null;
  kind: PartyKind;
  name: string;
  aliases: string[];
  /** Nicknames and the like, which the list itself calls too broad to identify anyone. */
  weakAliases: string[];
  births: Birth[];
  programs: string[];
  remarks: string | null;
}
