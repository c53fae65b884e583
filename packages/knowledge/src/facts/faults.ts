import { decodeLiteral, isKnownDatatype, parseValue } from "@tyto/datatypes";
import type { FactSource, Gap, Node, StoredPredicate } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { isLiteral, writeNode } from "@tyto/results";
import type { IrregularLiterals, Snapshot } from "@tyto/store";
import { withoutRows } from "./filtered.ts";
import { untagged } from "./predicates.ts";

/** Why Tyto cannot tell which value a literal denotes. */
type Fault = IrregularLiterals["kind"];

const GAP_KINDS: Readonly<Record<Fault, string>> = {
  illTyped: "ill-typed literal",
  unknownDatatype: "value of an unknown datatype",
};
const GAPS_A_PREDICATE = 100;

export function faultOf(node: Node): Fault | undefined {
  if (!isLiteral(node) || node.endsWith('"')) return undefined;
  const literal = decodeLiteral(node);
  if (literal.language) return undefined;
  if (!isKnownDatatype(literal.datatype)) return "unknownDatatype";
  return parseValue(literal) === undefined ? "illTyped" : undefined;
}

export function faultGap(fault: Fault, predicate: string, subject: Node, object: Node): Gap {
  return { kind: GAP_KINDS[fault], subject: describeFact(predicate, subject, object) };
}

export function describeFact(predicate: string, subject: Node, object: Node): string {
  return [subject, untagged("notValue", predicate) ?? predicate, object].map(writeNode).join(" ");
}

/**
 * An ill-typed literal has no meaning in OWL, so it is always a gap; an unknown datatype is one only where the rules
 * look at the value. There the fact is also kept from the engine, which could otherwise conclude something from a
 * value that it has guessed.
 */
export function screenLiterals(
  facts: FactSource,
  data: Snapshot,
  inspected: (predicate: string) => boolean,
  limits: Limits,
): { facts: FactSource; gaps: Gap[] } {
  const gaps: Gap[] = [];
  const screened = new Set<string>();
  const irregular = new Set(data.irregularLiterals().map(({ kind, predicate }) => `${kind} ${predicate}`));
  for (const fault of ["illTyped", "unknownDatatype"] as const) {
    for (const predicate of facts.predicates()) {
      const { name, arity } = predicate;
      const key = `${fault} ${name}`;
      if (arity !== 2 || !irregular.has(key) || (fault === "unknownDatatype" && !inspected(name))) continue;
      const recalled = data.recall(key);
      const found: string[] = recalled ? JSON.parse(recalled) : faultyFacts(facts, predicate, fault, limits);
      if (!recalled) data.remember(key, JSON.stringify(found));
      for (const subject of found) gaps.push({ kind: GAP_KINDS[fault], subject });
      if (found.length > 0 && inspected(name)) screened.add(name);
    }
  }
  return { facts: screened.size > 0 ? withoutRows(facts, screened, (node) => !!faultOf(node)) : facts, gaps };
}

function faultyFacts(facts: FactSource, predicate: StoredPredicate, fault: Fault, limits: Limits): string[] {
  const found: string[] = [];
  for (const rows of facts.scan(predicate)) {
    limits.checkpoint();
    const nodes = facts.nodesOf(rows);
    for (let at = 0; at < nodes.length; at += 2) {
      if (faultOf(nodes[at + 1]) !== fault) continue;
      if (found.push(describeFact(predicate.name, nodes[at], nodes[at + 1])) === GAPS_A_PREDICATE) return found;
    }
  }
  return found;
}
