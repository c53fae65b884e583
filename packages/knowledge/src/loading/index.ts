export { type Changeable, type ChangeOptions, change, type Editor } from "./change.ts";
export { ClashError } from "./clash-error.ts";
export { proposeMapping } from "./mapping.ts";
