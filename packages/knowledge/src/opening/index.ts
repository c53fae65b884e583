export { Output } from "./atomic.ts";
export { type Content, reasonOver } from "./content.ts";
export { read } from "./documents.ts";
export { isFile, onFile, readText, requireDocuments, sortFiles, statusOf } from "./files.ts";
export { Inputs, type Opening } from "./inputs.ts";
export { withMappedRows } from "./mapped.ts";
export { nearMisses } from "./near-misses.ts";
export { mappingsOf, portable, type Recipe } from "./recipe.ts";
export { readTexts } from "./texts.ts";
