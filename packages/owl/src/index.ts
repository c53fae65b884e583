export type { Reading, ReadOptions, Sink } from "./documents/document.ts";
export { decodeHead, decodeText } from "./documents/encoding.ts";
export { isMetBy } from "./documents/ontology-names.ts";
export { readDocuments } from "./documents/read.ts";
export { parseFunctionalAxiom, parseFunctionalClass } from "./functional/parser.ts";
export { classToFunctional, toFunctional } from "./functional/writer.ts";
export { isAssertion, isSchemaAxiom } from "./guards.ts";
export { parseClassExpression } from "./manchester/parser.ts";
export { classToManchester, toManchester } from "./manchester/writer.ts";
export type * from "./model.ts";
export { signatureOf } from "./signature.ts";
export {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  BUILT_IN_ANNOTATION_PROPERTIES,
  NOTHING,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "./vocabulary.ts";
