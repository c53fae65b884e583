import { OWL } from "@tyto/datatypes";
import type { Gap } from "@tyto/dlp";
import { admitGaps, type Names, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { THING } from "@tyto/owl";
import type { Triple } from "@tyto/results";
import { isAboutFacts, isName, resolveNames } from "../facts.ts";
import { isVariable, type TriplePattern } from "../plain.ts";
import { type End, Schema } from "../schema/schema.ts";
import { type Matcher, merged } from "../solutions.ts";
import { errorAtName, type Source } from "../syntax/places.ts";
import { Annotations } from "./annotations.ts";
import { Facts } from "./facts.ts";
import { instances, OpenGraph } from "./open.ts";
import { known, relationOf } from "./triples.ts";

const NAMED_INDIVIDUAL = `${OWL}NamedIndividual`;

/** The graph that a query sees: the entailed facts and axioms, and the annotations. Nothing is materialised. */
export class EntailedGraph {
  readonly facts: Facts;
  readonly schema: Schema;
  private opened: Promise<OpenGraph> | undefined;

  /** Throws if the knowledge base is inconsistent. */
  constructor(
    readonly reasoner: Reasoner,
    names: Names,
    source: Source,
    private readonly limits: Limits,
  ) {
    this.facts = new Facts(reasoner, limits);
    this.schema = new Schema(reasoner, names, limits, (iri, reason) => {
      throw errorAtName(source, iri, reason);
    });
  }

  /** Those that bear on the patterns so far, and `more`. */
  gaps(more: readonly Gap[]): Gap[] {
    const { reasoner, schema } = this;
    return admitGaps([...reasoner.theory.gaps, ...schema.gaps, ...more], reasoner.settings);
  }

  isAboutFacts(pattern: TriplePattern): boolean {
    return isAboutFacts(pattern, this.reasoner);
  }

  /** Patterns about facts as the engine takes them. An unknown name gets a warning. */
  resolved(patterns: readonly TriplePattern[]): TriplePattern[] {
    return resolveNames(patterns, this.reasoner, this.limits);
  }

  /** Any one pattern. Its `ends` say what the blank nodes that are described stand for. */
  async pattern(pattern: TriplePattern, ends?: readonly [End, End]): Promise<Matcher> {
    const [subject, predicate, object] = pattern;
    const name = predicate === RDF_TYPE ? object : predicate;
    const isDescribed = ends?.some(({ meanings }) => meanings);
    if (!isDescribed) {
      if (this.isAboutFacts(pattern)) return this.facts.conjunction(this.resolved([pattern]));
      if (name === NAMED_INDIVIDUAL) return this.facts.lookUp(relationOf(pattern, ([x]) => this.namedIndividuals(x)));
      if (!isName(name) || this.reasoner.vocabulary.isAnnotation(name)) return (await this.open()).matcher(pattern);
    }
    const relation = (await import("../schema/relations.ts")).relationFor(predicate, object);
    if (!relation) return isDescribed ? this.refuseDescription(predicate) : this.refuseTerm(name);
    for (const end of predicate === RDF_TYPE ? [] : [subject, object]) if (isName(end)) await this.schema.vet(end);
    const pairs = await relation(this.schema, ...(ends ?? [{ term: subject }, { term: object }]));
    const { solve } = relationOf(pattern, function* ([from, , to]) {
      for (const pair of pairs(known(from), known(to))) yield [pair[0], predicate, pair[1]];
    });
    return (given) => merged(given, solve(given));
  }

  open(): Promise<OpenGraph> {
    const { reasoner, facts, limits } = this;
    this.opened ??= Annotations.of(reasoner, limits).then((annotations) => new OpenGraph(reasoner, facts, annotations));
    return this.opened;
  }

  refuseDescription(iri: string): never {
    const places = "rdf:type, rdfs:subClassOf, owl:equivalentClass, owl:disjointWith, rdfs:domain or rdfs:range";
    return this.schema.refuse(
      isVariable(iri) ? `${OWL}onProperty` : iri,
      `a class expression may stand only with ${places}`,
    );
  }

  private refuseTerm(iri: string): never {
    const advice = "write a class expression with blank nodes, and ask for other axioms with entails";
    return this.schema.refuse(iri, `patterns over ${this.schema.names.short(iri)} are not answered; ${advice}`);
  }

  private *namedIndividuals(term: string): Iterable<Triple> {
    for (const [individual] of instances(this.facts, [term, RDF_TYPE, THING])) {
      if (isName(individual)) yield [individual, RDF_TYPE, NAMED_INDIVIDUAL];
    }
  }
}
