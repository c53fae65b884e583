export type { Entailment } from "@tyto/entailment";
export type { Case, Coherence, Explained, ExplainRequest, Explanation, Line } from "@tyto/explain";
export type { Reasoned, ReasonOptions } from "@tyto/hierarchy";
export {
  ClashError,
  type CompileReport,
  type CompileSettings,
  type Consistency,
  type FactKind,
  type Gap,
  InconsistentError,
  type LoadReport,
  type Outcome,
  OutsideLogicError,
  type ReadSettings,
  type Settings,
} from "@tyto/knowledge";
export { type CallOptions, InputError, LimitError, type Place, type Progress } from "@tyto/limits";
export type { ChangeReport, ChangeSettings } from "@tyto/update";
export type {
  Change,
  CompileOptions,
  DlQueryOptions,
  Input,
  Inputs,
  KnowledgeBase,
  LoadOptions,
  OpenOptions,
  Quads,
  QueryResult,
  Results,
  Solution,
} from "./api.ts";
export { compile, load, open, reason } from "./entry-points.ts";
