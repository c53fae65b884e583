export type { Case, Explained, ExplainRequest, Explanation, Line } from "./api.ts";
export { explain, explainWithGaps } from "./explain.ts";
