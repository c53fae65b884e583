import { type DataRange, OWL } from "@tyto/datatypes";
import { type BodyAtom, DIFFERENT_FROM, type Node, SAME_AS } from "@tyto/dlp";
import { isReserved, match, Names, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { THING } from "@tyto/owl";
import { isLiteral, type Triple } from "@tyto/results";
import { bodyOf, isAboutFacts, isName, resolveNames, termFor } from "../facts.ts";
import { isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";
import { areSame, type Matcher, type Solution } from "../solutions.ts";
import { Annotations, type Pair } from "./annotations.ts";
import { lookUp, type Relation } from "./lookup.ts";
import { schemaPairs } from "./schema.ts";

/** A variable, and a set outside which its values are of no use. */
export type Restriction = readonly [variable: string, range: DataRange];

/** About as many stored facts are read in the time that one more query to the engine takes. */
const FACTS_PER_QUERY = 2000;
const PATIENCE = { least: 16, most: 512 };

const NAMED_INDIVIDUAL = `${OWL}NamedIndividual`;

/** The graph that a query sees: the entailed facts, the annotations, and the hierarchies. Nothing is materialised. */
export class EntailedGraph {
  /** Some pattern has a variable for its class or property. */
  hasOpenPattern = false;
  /** Some pattern asks for more than the facts about the data: for the schema, or for who is different. */
  goesBeyondFacts = false;
  private readonly patience: number;
  private readonly individuals = new Map<Node, boolean>();
  private annotations: Promise<Annotations> | undefined;

  /** @param refuse Throws, for a term of the reserved vocabulary that is not answered. */
  constructor(
    private readonly reasoner: Reasoner,
    private readonly limits: Limits,
    private readonly refuse: (iri: string) => never,
  ) {
    const stored = reasoner.data.predicates().reduce((sum, { count }) => sum + count, 0);
    this.patience = Math.min(PATIENCE.most, Math.max(PATIENCE.least, stored / FACTS_PER_QUERY));
  }

  isAboutFacts(pattern: TriplePattern): boolean {
    return isAboutFacts(pattern, this.reasoner);
  }

  /** Patterns about facts, which the engine answers as one. */
  conjunction(patterns: readonly TriplePattern[], restrictions: readonly Restriction[]): Matcher {
    this.goesBeyondFacts ||= patterns.some(([, predicate]) => predicate === DIFFERENT_FROM);
    const resolved = resolveNames(patterns, this.reasoner, this.limits);
    const solve = (fixed: Solution): Iterable<Solution> => this.ask(resolved, fixed, restrictions);
    return lookUp({ variables: variablesAmong(resolved.flat()), solve }, this.patience);
  }

  /** Any one pattern. */
  async pattern(pattern: TriplePattern): Promise<Matcher> {
    if (this.isAboutFacts(pattern)) return this.conjunction([pattern], []);
    const triples = await this.triplesFor(pattern);
    const relation: Relation = {
      variables: variablesAmong(pattern),
      *solve(fixed) {
        const bound = substitute(pattern, fixed);
        for (const triple of triples(bound)) {
          const solution = unify(bound, triple);
          if (solution) yield solution;
        }
      },
    };
    return lookUp(relation, this.patience);
  }

  /** What a path of length zero leads from, where nothing binds its ends. */
  async nodes(): Promise<() => Iterable<Node>> {
    const annotations = await this.loadAnnotations();
    const { classes, properties } = this.reasoner.vocabulary;
    return () => {
      const nodes = new Set([...classes, ...properties]);
      for (const solution of this.ask([["?x", RDF_TYPE, THING]])) nodes.add(solution["?x"]);
      for (const [subject, , object] of this.open(["?s", "?p", "?o"], annotations)) nodes.add(subject).add(object);
      return nodes;
    };
  }

  /** A function that gives at least the triples which match an instance of the pattern. */
  private async triplesFor(pattern: TriplePattern): Promise<(instance: TriplePattern) => Iterable<Triple>> {
    const [subject, predicate, object] = pattern;
    const name = predicate === RDF_TYPE ? object : predicate;
    if (name === NAMED_INDIVIDUAL) {
      return ([x]) =>
        this.instances([x, RDF_TYPE, THING], ([individual]) => isName(individual) && [individual, predicate, name]);
    }
    if (isName(name) && !this.reasoner.vocabulary.isAnnotation(name)) {
      this.goesBeyondFacts = true;
      const pairs = (await schemaPairs(pattern, this.reasoner, this.limits)) ?? this.refuse(name);
      if (predicate !== RDF_TYPE) for (const end of [subject, object]) this.warnUnlessAmong(end, pairs);
      const triples = pairs.map(([from, to]): Triple => [from, predicate, to]);
      return () => triples;
    }
    if (isVariable(name)) {
      this.hasOpenPattern = true;
      this.warnOfSubject(subject);
    }
    const annotations = await this.loadAnnotations();
    return (instance) => this.open(instance, annotations);
  }

  /** A variable class or property ranges over what `materialize` lists, and over the annotations. */
  private *open([subject, predicate, object]: TriplePattern, annotations: Annotations): Iterable<Triple> {
    const { classes, properties } = this.reasoner.vocabulary;
    const among = (term: PatternTerm, names: Iterable<string>): string[] =>
      [...names].filter((name) => isVariable(term) || name === term);
    // The caller unifies what is given, so these need not be the pattern's own variables.
    const [from, to] = [isVariable(subject) ? "?s" : subject, isVariable(object) ? "?o" : object];
    for (const type of among(predicate, [RDF_TYPE])) {
      for (const iri of among(object, classes)) yield* this.instances([from, type, iri]);
    }
    for (const iri of among(predicate, properties)) yield* this.instances([from, iri, to]);
    for (const iri of among(predicate, [SAME_AS])) {
      yield* this.instances([from, iri, to], (triple) => triple[0] !== triple[2] && triple);
    }
    const [knownFrom, knownTo] = [from, to].map((term) => (isVariable(term) ? undefined : term));
    for (const iri of among(predicate, annotations.properties())) {
      for (const pair of annotations.pairs(iri, knownFrom, knownTo)) yield [pair[0], iri, pair[1]];
    }
  }

  private *instances(pattern: TriplePattern, sift = (triple: Triple): Triple | false => triple): Iterable<Triple> {
    for (const solution of this.ask([pattern])) {
      const triple = sift(substitute(pattern, solution));
      if (triple) yield triple;
    }
  }

  private *ask(
    general: readonly TriplePattern[],
    fixed: Solution = {},
    restrictions: readonly Restriction[] = [],
  ): Iterable<Solution> {
    const patterns = general.map((pattern) => substitute(pattern, fixed));
    const individuals = patterns.flatMap(([subject, predicate, object]) =>
      predicate === SAME_AS || predicate === DIFFERENT_FROM ? [subject, object] : [],
    );
    if (![...individuals, ...patterns.map(([subject]) => subject)].every((term) => this.mayBeIndividual(term))) return;
    const variables = variablesAmong(patterns.flat());
    const isValue = (name: string): boolean => variables.includes(name) && !individuals.includes(name);
    const body: BodyAtom[] = [
      ...bodyOf(patterns),
      ...restrictions
        .filter(([name]) => isValue(name))
        .map(([name, range]) => ({ kind: "range", term: termFor(name), range }) as const),
    ];
    for (const rows of match(this.reasoner, { variables: variables.map((name) => name.slice(1)), body }, this.limits)) {
      for (const row of rows) {
        const solution: Record<string, Node> = {};
        for (let at = 0; at < row.length; at++) solution[variables[at]] = row[at];
        yield solution;
      }
    }
  }

  /** The engine would take any constant for an individual, and it may have come from anywhere in the query. */
  private mayBeIndividual(term: PatternTerm): boolean {
    if (isVariable(term)) return true;
    const known = this.individuals.get(term) ?? (!isLiteral(term) && this.reasoner.vocabulary.hasIndividual(term));
    this.individuals.set(term, known);
    return known;
  }

  private loadAnnotations(): Promise<Annotations> {
    this.annotations ??= Annotations.of(this.reasoner, this.limits);
    return this.annotations;
  }

  private warnUnlessAmong(term: PatternTerm, pairs: readonly Pair[]): void {
    if (!isName(term) || pairs.some(([name]) => name === term)) return;
    if (isReserved(term)) this.refuse(term);
    const names = new Names(this.reasoner.vocabulary);
    this.limits.warn(names.describeUnknown(`<${term}>`, ["class", "objectProperty", "dataProperty"]));
  }

  private warnOfSubject(subject: PatternTerm): void {
    const { vocabulary } = this.reasoner;
    if (!isName(subject) || !(vocabulary.classes.has(subject) || vocabulary.properties.has(subject))) return;
    this.limits.warn(
      `a variable class or property matches no axiom about <${subject}>; name one, as in rdfs:subClassOf`,
    );
  }
}

export function variablesAmong(terms: readonly PatternTerm[]): string[] {
  return [...new Set(terms.filter(isVariable))];
}

function substitute([subject, predicate, object]: TriplePattern, solution: Solution): TriplePattern {
  const bound = (term: PatternTerm): PatternTerm => (isVariable(term) ? (solution[term] ?? term) : term);
  return [bound(subject), bound(predicate), bound(object)];
}

function unify(pattern: TriplePattern, triple: Triple): Solution | undefined {
  const solution: Record<string, Node> = {};
  for (const [at, term] of pattern.entries()) {
    if (isVariable(term)) solution[term] ??= triple[at];
    if (!areSame(isVariable(term) ? solution[term] : term, triple[at])) return undefined;
  }
  return solution;
}
