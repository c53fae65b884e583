export type { Entailment } from "@tyto/entailment";
export type { Case, Explained, ExplainRequest, Explanation, Line } from "@tyto/explain";
export {
  type CompileOptions,
  type CompileReport,
  type CompileSettings,
  type Consistency,
  type FactKind,
  type Gap,
  InconsistentError,
  type LoadOptions,
  type LoadReport,
  type Outcome,
  OutsideLogicError,
  type ReadSettings,
  type Settings,
} from "@tyto/knowledge";
export { type CallOptions, InputError, LimitError, type Place, type Progress } from "@tyto/limits";
export type { KnowledgeBase, QueryResult, Results, Solution } from "./api.ts";
export { compile, load, open } from "./entry-points.ts";
