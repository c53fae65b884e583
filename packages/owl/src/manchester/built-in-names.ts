import { XSD } from "@tyto/datatypes";
import { COMPARISON_NAMES } from "../comparisons.ts";
import { Kinds } from "../documents/kinds.ts";
import type { EntityKind, Iri } from "../model.ts";
import { expandName } from "../spelling.ts";
import { NOTHING, THING, TYTO } from "../vocabulary.ts";
import type { Entity } from "./expressions.ts";

const BUILT_IN = new Kinds({ datatype: COMPARISON_NAMES.map((name) => TYTO + name) });
const XSD_NAMES =
  "string integer decimal float double boolean int long nonNegativeInteger positiveInteger date dateTime anyURI";
const SIMPLE_NAMES: ReadonlyMap<string, Iri> = new Map([
  ["Thing", THING],
  ["Nothing", NOTHING],
  ...XSD_NAMES.split(" ").map((name) => [name, XSD + name] as const),
  ...COMPARISON_NAMES.map((name) => [name, TYTO + name] as const),
]);

function iriOf(written: string): Iri | undefined {
  if (written.startsWith("<")) return written.slice(1, -1);
  return /^(owl|rdfs?|xsd|tyto):/.test(written) ? expandName(written, { tyto: TYTO }, {}) : SIMPLE_NAMES.get(written);
}

/** The entity that a name stands for in any ontology, such as `Thing`, `xsd:int` or `lessThan`. */
export function builtInEntity(written: string, kinds: readonly EntityKind[]): Entity | undefined {
  const iri = iriOf(written);
  const kind = kinds.find((candidate) => iri && candidate !== "individual" && BUILT_IN.is(iri, candidate));
  return iri && kind ? { iri, kind } : undefined;
}
