import type { Tyto } from "../systems/tyto.ts";
import type { Bench } from "./bench.ts";

/** What `--systems` chooses among, beside Tyto with its default settings. */
export const RIVALS = ["no-magic-sets", "pure", "konclude", "clingo"] as const;
export type Rival = (typeof RIVALS)[number];

export interface Context {
  readonly bench: Bench;
  readonly tyto: Tyto;
  /** Those that were asked for and are installed. */
  readonly rivals: readonly Rival[];
  readonly seed: number;
  /** For files that can be thrown away. */
  readonly folder: string;
}
