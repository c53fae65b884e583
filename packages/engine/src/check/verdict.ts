import type { Id } from "@tyto/dlp";
import type { Merges } from "../equality/merges.ts";
import type { Cases, Sessions } from "../sessions.ts";
import type { Statement } from "../unfold/statements.ts";
import { SOMEONE } from "../universe.ts";

/** What a consistency check has found out that later queries need. */
export interface Certificate {
  /** The classes of individuals that are certainly one. */
  readonly merges: Merges;
  /** Further merges, among which are all that one model makes. */
  readonly cases: Cases;
  /** The statements of the frontier that the same model needs. */
  readonly statements?: readonly Statement[];
}

export type Verdict =
  | { readonly consistent: true; readonly certificate: Certificate }
  | { readonly consistent: false; readonly clashes: readonly (readonly Id[])[] };

/** @param clashes in the terms of a session, where a leader stands for its class */
export function verdictOf({ merges, cases, frontier, source }: Sessions, clashes: readonly (readonly Id[])[]): Verdict {
  if (clashes.length === 0)
    return { consistent: true, certificate: { merges, cases, statements: [...frontier.statements] } };
  const someone = source.idOf(SOMEONE);
  const namesOf = (ids: readonly Id[]): Id[] => ids.flatMap((id) => merges.members(id)).filter((id) => id !== someone);
  return { consistent: false, clashes: clashes.map(namesOf) };
}
