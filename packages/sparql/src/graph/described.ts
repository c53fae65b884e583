import type { Node } from "@tyto/dlp";
import { RDF_TYPE } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type SchemaAxiom, THING } from "@tyto/owl";
import type { PatternTerm, TriplePattern } from "../plain.ts";
import { type Description, parametersOf } from "../schema/descriptions.ts";
import { instancesOf } from "../schema/meanings.ts";
import { type Meaning, named, ofKind } from "../schema/schema.ts";
import { type Matcher, merged, type Solution, SolutionTable } from "../solutions.ts";
import type { EntailedGraph } from "./entailed.ts";
import { Facts } from "./facts.ts";
import { instances, matcherByName } from "./open.ts";
import { known, relationOf } from "./triples.ts";

/**
 * A blank node that a pattern describes. It stays a variable of the pattern, and ranges over helper names, one for each
 * meaning that its description can have.
 */
export interface Described {
  readonly meanings: ReadonlyMap<Node, Meaning>;
  /** Itself, and the variables within its description. */
  readonly variables: readonly string[];
  /** Joins those with each other. */
  readonly matcher: Matcher;
}

export async function describe(
  descriptions: readonly Description[],
  { schema }: EntailedGraph,
): Promise<Map<PatternTerm, Described>> {
  const described = new Map<PatternTerm, Described>();
  for (const description of descriptions) {
    const { root } = description;
    const meanings = new Map<Node, Meaning>();
    const solutions = (await instancesOf(description, schema)).map(({ meaning, binding }): Solution => {
      const helper = `_described${described.size}_${meanings.size}`;
      meanings.set(helper, meaning);
      return { ...binding, [root]: helper };
    });
    const table = new SolutionTable(solutions);
    const variables = [root, ...parametersOf(description).keys()];
    described.set(root, { meanings, variables, matcher: (given) => merged(given, table.compatibleWith(given)) });
  }
  return described;
}

/** The facts, with those about the helper classes of some described nodes. */
export async function factsWith(types: readonly Described[], graph: EntailedGraph, limits: Limits): Promise<Facts> {
  const axioms = [...new Set(types)].flatMap(({ meanings }) =>
    [...ofKind(meanings, "expression")].map(
      ([helper, sub]): SchemaAxiom => ({ kind: "subClassOf", sub, sup: named(helper) }),
    ),
  );
  if (axioms.length === 0 && types.some(({ meanings }) => meanings.size > 0)) {
    graph.schema.refuse(RDF_TYPE, "rdf:type needs a class, and not a data range or a property");
  }
  return new Facts(graph.reasoner, limits, await graph.schema.extend(axioms));
}

/** `?x a [ … ]`, where the description has variables. */
export function membersOf(
  pattern: TriplePattern,
  { meanings }: Described,
  graph: EntailedGraph,
  facts: Facts,
): Matcher {
  const [[subject]] = graph.resolved([[pattern[0], RDF_TYPE, THING]]);
  return matcherByName([subject, RDF_TYPE, pattern[2]], (narrower) =>
    facts.lookUp(
      relationOf(narrower, function* ([member, , type]) {
        for (const helper of known(type) ? [type] : meanings.keys())
          yield* instances(facts, [member, RDF_TYPE, helper]);
      }),
    ),
  );
}
