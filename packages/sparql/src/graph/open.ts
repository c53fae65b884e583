import { type Node, SAME_AS } from "@tyto/dlp";
import { RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import { NOTHING, THING } from "@tyto/owl";
import { isLiteral, type Triple } from "@tyto/results";
import { isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";
import type { Matcher } from "../solutions.ts";
import type { Annotations } from "./annotations.ts";
import { type Facts, substitute } from "./facts.ts";
import { topDown } from "./told.ts";
import { known, relationOf } from "./triples.ts";

/** The nodes of the graph, from which a path of length zero leads. */
export interface Nodes {
  all(): Iterable<Node>;
  has(node: Node): boolean;
}

/** What a variable class or property ranges over: the triples that `materialize` lists, and the annotations. */
export class OpenGraph {
  constructor(
    private readonly reasoner: Reasoner,
    private readonly facts: Facts,
    private readonly annotations: Annotations,
  ) {}

  matcher(pattern: TriplePattern): Matcher {
    return matcherByName(pattern, (narrower) => this.facts.lookUp(relationOf(narrower, (each) => this.triples(each))));
  }

  nodes(): Nodes {
    const { classes, properties } = this.reasoner.vocabulary;
    const individuals = this.facts.conjunction([["?x", RDF_TYPE, THING]]);
    const triples = this.matcher(["?s", "?p", "?o"]);
    const isNamed = (node: Node): boolean =>
      classes.has(node) || properties.has(node) || node === THING || node === NOTHING;
    const isEmpty = (items: Iterable<unknown>): boolean => !!items[Symbol.iterator]().next().done;
    return {
      all: () => {
        const nodes = new Set<Node>();
        for (const solution of individuals({})) nodes.add(solution["?x"]);
        for (const [subject, , object] of this.triples(["?s", "?p", "?o"])) nodes.add(subject).add(object);
        return nodes;
      },
      has: (node) =>
        isNamed(node) ||
        !(isEmpty(individuals({ "?x": node })) && isEmpty(triples({ "?s": node })) && isEmpty(triples({ "?o": node }))),
    };
  }

  private *triples([subject, predicate, object]: TriplePattern): Iterable<Triple> {
    const { classes, properties } = this.reasoner.vocabulary;
    const among = (term: PatternTerm, names: ReadonlySet<string>): Iterable<string> =>
      isVariable(term) ? names : names.has(term) ? [term] : [];
    const mayBe = (iri: string): boolean => isVariable(predicate) || predicate === iri;
    // The caller unifies what is given, so these need not be the pattern's own variables.
    const [from, to] = [known(subject) ?? "?s", known(object) ?? "?o"];
    if (this.facts.mayBeIndividual(from)) {
      const members = (iri: string): Iterable<Triple> => instances(this.facts, [from, RDF_TYPE, iri]);
      if (mayBe(RDF_TYPE) && isVariable(object)) yield* topDown(classes, this.reasoner.theory.rules, members);
      else if (mayBe(RDF_TYPE) && classes.has(object)) yield* members(object);
      for (const iri of among(predicate, properties)) yield* instances(this.facts, [from, iri, to]);
      const equalities = mayBe(SAME_AS) && !isLiteral(to) ? instances(this.facts, [from, SAME_AS, to]) : [];
      for (const triple of equalities) if (triple[0] !== triple[2]) yield triple;
    }
    for (const iri of among(predicate, this.annotations.properties)) {
      for (const pair of this.annotations.pairs(iri, known(from), known(to))) yield [pair[0], iri, pair[1]];
    }
  }
}

export function* instances(facts: Facts, pattern: TriplePattern): Iterable<Triple> {
  for (const solution of facts.solve([pattern])) yield substitute(pattern, solution);
}

/**
 * The engine answers for one class or property at a time. So where a solution binds that, there is nothing to gain
 * from ever answering the pattern in full, and each name gets a matcher of its own.
 */
export function matcherByName(pattern: TriplePattern, matcherFor: (narrower: TriplePattern) => Matcher): Matcher {
  const name = pattern[1] === RDF_TYPE ? pattern[2] : pattern[1];
  if (!isVariable(name)) return matcherFor(pattern);
  const general = matcherFor(pattern);
  const matchers = new Map<Node, Matcher>();
  return (given) => {
    const iri = given[name];
    if (iri === undefined) return general(given);
    const matcher = matchers.get(iri) ?? matcherByName(substitute(pattern, { [name]: iri }), matcherFor);
    matchers.set(iri, matcher);
    return matcher(given);
  };
}
