export type {
  CompileOptions,
  CompileReport,
  CompileSettings,
  Consistency,
  FactKind,
  Gap,
  LoadOptions,
  LoadReport,
  Outcome,
  ReadSettings,
  Settings,
} from "./api.ts";
export { check } from "./consistency/check.ts";
export { addTo, Evaluator, type EvaluatorOptions, type Tally } from "./consistency/evaluator.ts";
export { digest } from "./digest.ts";
export { InconsistentError, OutsideLogicError } from "./errors.ts";
export { factsOf } from "./facts/assertions.ts";
export { excerpt, groupBy, type Tuple, tuplesIn } from "./facts/excerpt.ts";
export { faultGap, faultOf } from "./facts/faults.ts";
export { withPredicates } from "./facts/filtered.ts";
export { overlay } from "./facts/overlay.ts";
export { type Fact, RDF_TYPE, tagged, untagged } from "./facts/predicates.ts";
export { describeGaps } from "./gaps.ts";
export { proposeMapping } from "./loading/mapping.ts";
export { localName, Names } from "./names/names.ts";
export { compileFiles, loadFiles } from "./on-demand.ts";
export { atom, atomsOf, constant, joinRules, variable } from "./ontology/atoms.ts";
export { compileAxioms } from "./ontology/compilation.ts";
export { axiomKey } from "./ontology/functional.ts";
export { inspectedPredicates } from "./ontology/inspected.ts";
export { Ontology } from "./ontology/ontology.ts";
export { SchemaBuilder } from "./ontology/schema.ts";
export { isReserved } from "./ontology/signature.ts";
export { meaningOf } from "./ontology/stored.ts";
export type { Theory } from "./ontology/theory.ts";
export { type Content, reasonOver } from "./opening/content.ts";
export { read } from "./opening/documents.ts";
export { onFile, readText, requireDocuments, sortFiles, statusOf } from "./opening/files.ts";
export { Inputs } from "./opening/inputs.ts";
export type { Recipe } from "./opening/recipe.ts";
export { ask, rowsOf } from "./queries/ask.ts";
export { exportAsp } from "./queries/export.ts";
export { instances, membershipOf, QUERY_CLASS, readClass } from "./queries/instances.ts";
export { classAtom, match, propertyAtoms } from "./queries/match.ts";
export { materialize } from "./queries/materialize.ts";
export type { Answers, Question } from "./queries/question.ts";
export { Reasoner, type Workers } from "./reasoner.ts";
export { admitGaps } from "./strict.ts";
export { VERSION } from "./version.ts";
