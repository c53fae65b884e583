export type { PlacedAxiom, Reading, ReadOptions, Sink } from "./documents/document.ts";
export { type Gap, hingeOf, isMetBy, pastFacts, roomOf } from "./documents/gaps.ts";
export { readDocuments } from "./documents/read.ts";
export { parseFunctionalAxiom, parseFunctionalClass } from "./functional/parser.ts";
export { classToFunctional, functionalWriter, toFunctional } from "./functional/writer.ts";
export { isAssertion, isSchemaAxiom } from "./guards.ts";
export { labelIn, quoteName } from "./manchester/labels.ts";
export { parseClassExpression, parseManchesterAxiom } from "./manchester/parser.ts";
export { classToManchester, toManchester } from "./manchester/writer.ts";
export type * from "./model.ts";
export { forEachEntity, signatureOf } from "./signature.ts";
export { decodeHead, decodeText } from "./sources/encoding.ts";
export { Inputs as SourceOpener } from "./sources/open.ts";
export type { Source } from "./sources/source.ts";
export {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  BUILT_IN_ANNOTATION_PROPERTIES,
  NOTHING,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "./vocabulary.ts";
export type { AnnotatedAxiom, Ontology } from "./whole/ontology.ts";
export { type OntologyReading, readOntology } from "./whole/read.ts";
export { type OntologySyntax, ontologySyntaxOf, writeOntology } from "./writers/write.ts";
