export type { Case, Coherence, Explained, ExplainRequest, Explanation, Line } from "./api.ts";
export { checkClasses } from "./coherence.ts";
export { explain, explainWithGaps } from "./explain.ts";
