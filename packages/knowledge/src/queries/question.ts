import type { Node } from "@tyto/dlp";
import type { Query } from "@tyto/engine";
import type { Batches, Written } from "@tyto/results";

/** A conjunctive query and what to make of its answers, as plain data that can go to a worker. */
export type Question =
  | { readonly kind: "solutions"; readonly query: Query; readonly repeats?: boolean }
  /** The first variable is the subject. The object is the second, unless one is given. */
  | { readonly kind: "triples"; readonly query: Query; readonly predicate: Node; readonly object?: Node };

/** To be read once, in one of the two ways. */
export interface Answers {
  readonly rows: Batches<readonly Node[]>;
  readonly written?: Written;
}
