export { factsOf } from "./assertions.ts";
export { excerpt, groupBy, type Tuple, tuplesIn } from "./excerpt.ts";
export { faultGap, faultOf } from "./faults.ts";
export { withPredicates } from "./filtered.ts";
export { readNotes } from "./notes.ts";
export { overlay } from "./overlay.ts";
export { type Fact, RDF_TYPE, tagged, untagged } from "./predicates.ts";
export { originOf } from "./witnesses.ts";
