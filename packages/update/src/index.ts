export type { ChangeReport, ChangeSettings } from "./api.ts";
export { changeByDocuments } from "./documents.ts";
export { type Loading, loadSources } from "./load.ts";
export { requireDatabase, updateBySparql } from "./sparql.ts";
