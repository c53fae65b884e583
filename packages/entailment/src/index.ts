export type { Entailment } from "./api.ts";
export type { LogicalAxiom } from "./conclusion.ts";
export { counterexamplesOf } from "./counterexamples.ts";
export { entailsDocument } from "./document.ts";
export { entails } from "./entails.ts";
export { ANYTHING, different, edge, member, named, not, same } from "./expressions.ts";
export { assertionAtoms } from "./patterns.ts";
