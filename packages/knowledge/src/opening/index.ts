export { type Content, reasonOver } from "./content.ts";
export { read } from "./documents.ts";
export { onFile, readText, requireDocuments, sortFiles, statusOf } from "./files.ts";
export { Inputs } from "./inputs.ts";
export { portable, type Recipe } from "./recipe.ts";
