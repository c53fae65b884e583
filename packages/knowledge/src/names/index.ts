export { displayNames, type NameOf, withDisplayNames } from "./display.ts";
export { Labels } from "./labels.ts";
export { localName, Names } from "./names.ts";
export { readAxiom, readClass, readName } from "./read.ts";
