export type { Reasoned, ReasonOptions, Relation } from "./api.ts";
export { classify, directSuperclasses, type Hierarchy, hierarchyOf } from "./classify.ts";
export { materializeDirect } from "./direct.ts";
export { answerDlQuery, type DlQuery, RELATIONS } from "./dl-query.ts";
export { reason } from "./on-demand.ts";
