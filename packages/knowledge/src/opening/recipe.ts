import type { Settings } from "../api.ts";
import type { Compilations } from "../ontology/ontology.ts";

/** All it takes to open a knowledge base. It survives structured cloning, so a worker thread can open the same one. */
export interface Recipe {
  readonly files: readonly string[];
  readonly settings: Settings;
  /** What need not be compiled again. */
  readonly compilations?: Compilations;
}
