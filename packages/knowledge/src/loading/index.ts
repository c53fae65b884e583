export { proposeMapping } from "./mapping.ts";
