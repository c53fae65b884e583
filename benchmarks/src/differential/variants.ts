import type { Settings } from "@tyto/reasoner";

/** One way to run Tyto. All must find the same. */
export interface Variant {
  readonly name: string;
  readonly settings?: Settings;
  /** Options of the compiler that the library has no setting for. The ontology is compiled to a `.dlp` with them. */
  readonly compiler?: { readonly prune?: boolean; readonly unfold?: boolean };
  /** The ontology is compiled to a `.dlp` without its query classes, and their expressions are asked as queries. */
  readonly queried?: true;
  /**
   * The facts reach a database by two additions and a removal, with a check after each. Every question starts from the
   * verdict on record, and one individual is asked about by name.
   */
  readonly stored?: true;
}

export const VARIANTS: readonly Variant[] = [
  { name: "default" },
  { name: "queried", queried: true },
  { name: "unfolded", compiler: { unfold: true } },
  { name: "pure", settings: { strategy: "pure" } },
  { name: "unpruned", compiler: { prune: false } },
  { name: "no-magic-sets", settings: { magicSets: false } },
  { name: "stored", stored: true },
];
