export { atom, atomsOf, constant, joinRules, variable } from "./atoms.ts";
export { compileAxioms } from "./compilation.ts";
export { axiomKey } from "./functional.ts";
export { inspectedPredicates } from "./inspected.ts";
export { Ontology } from "./ontology.ts";
export { SchemaBuilder } from "./schema.ts";
export { isReserved } from "./signature.ts";
export { meaningOf } from "./stored.ts";
export type { Theory } from "./theory.ts";
