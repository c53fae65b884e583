import { decodeLiteral, parseValue } from "@tyto/datatypes";
import type { FactSource, Gap, Node, StoredPredicate } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { isLiteral, writeNode } from "@tyto/results";
import type { Snapshot } from "@tyto/store";
import { VERSION } from "../version.ts";
import { withoutRows } from "./filtered.ts";
import { untagged } from "./predicates.ts";

type Fault = "illTyped";

const GAP_KINDS: Readonly<Record<Fault, string>> = { illTyped: "ill-typed literal" };
const GAPS_A_PREDICATE = 100;

/** Why a literal denotes no value, if it does not. */
export function faultOf(node: Node): Fault | undefined {
  return isLiteral(node) && !node.endsWith('"') && !parseValue(decodeLiteral(node)) ? "illTyped" : undefined;
}

export function faultGap(fault: Fault, predicate: string, subject: Node, object: Node): Gap {
  return { kind: GAP_KINDS[fault], subject: describeFact(predicate, subject, object) };
}

export function describeFact(predicate: string, subject: Node, object: Node): string {
  return [subject, untagged("notValue", predicate) ?? predicate, object].map(writeNode).join(" ");
}

/**
 * An ill-typed literal has no meaning in OWL, so it is always a gap. Where the rules look at the value, the fact is also
 * kept from the engine, which could otherwise conclude something from a value that it has guessed.
 */
export function screenLiterals(
  facts: FactSource,
  data: Snapshot,
  inspected: (predicate: string) => boolean,
  limits: Limits,
): { facts: FactSource; gaps: Gap[] } {
  const gaps: Gap[] = [];
  const screened = new Set<string>();
  const faulty = new Set(
    data.irregularLiterals().flatMap(({ kind, predicate }) => (kind === "illTyped" ? predicate : [])),
  );
  for (const predicate of facts.predicates()) {
    const { name, arity } = predicate;
    if (arity !== 2 || !faulty.has(name)) continue;
    const key = `illTyped ${VERSION} ${name}`;
    const recalled = data.recall(key);
    const found: string[] = recalled ? JSON.parse(recalled) : faultyFacts(facts, predicate, limits);
    if (!recalled) data.remember(key, JSON.stringify(found));
    for (const subject of found) gaps.push({ kind: GAP_KINDS.illTyped, subject });
    if (found.length > 0 && inspected(name)) screened.add(name);
  }
  return { facts: screened.size > 0 ? withoutRows(facts, screened, (node) => !!faultOf(node)) : facts, gaps };
}

function faultyFacts(facts: FactSource, predicate: StoredPredicate, limits: Limits): string[] {
  const found: string[] = [];
  for (const rows of facts.scan(predicate)) {
    limits.checkpoint();
    const nodes = facts.nodesOf(rows);
    for (let at = 0; at < nodes.length; at += 2) {
      if (!faultOf(nodes[at + 1])) continue;
      if (found.push(describeFact(predicate.name, nodes[at], nodes[at + 1])) === GAPS_A_PREDICATE) return found;
    }
  }
  return found;
}
