import { resolve } from "node:path";
import type { Settings } from "../api.ts";
import type { Compilations } from "../ontology/ontology.ts";

/** All it takes to open a knowledge base. It survives structured cloning, so a worker thread can open the same one. */
export interface Recipe {
  readonly files: readonly string[];
  readonly settings: Settings;
  /** What need not be compiled again. */
  readonly compilations?: Compilations;
}

export const mappingsOf = ({ mapping = [] }: Pick<Settings, "mapping">): string[] => [mapping].flat();

/** The same for a process in another folder, with no setting that serves only the caller. */
export function portable(recipe: Recipe): Recipe {
  const { base, strategy, maxClauses, maxInvented, uniqueNames, magicSets } = recipe.settings;
  const mapping = mappingsOf(recipe.settings).map((file) => resolve(file));
  const settings = {
    base,
    strategy,
    maxClauses,
    maxInvented,
    mapping,
    uniqueNames,
    magicSets,
  };
  return { ...recipe, files: recipe.files.map((file) => resolve(file)), settings };
}
