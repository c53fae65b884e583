import { decodeLiteral } from "@tyto/datatypes";
import {
  type AtMostRule,
  DIFFERENT_FROM,
  DIFFERENT_IN,
  HU,
  type RuleSet,
  SAME_AS,
  Sort,
  sortOf,
  writeRule,
} from "@tyto/dlp";
import { ANYTHING, different, edge, member, named, not, same } from "@tyto/entailment";
import { factsOf, groupBy, type Ontology, originOf, type Reasoner, type Tuple, untagged } from "@tyto/knowledge";
import { type Assertion, type Individual, parseFunctionalClass, type SchemaAxiom, THING } from "@tyto/owl";
import { namesIn } from "./module.ts";

export interface FactPremise {
  readonly kind: "fact";
  readonly axiom: Assertion;
  readonly tuples: readonly Tuple[];
}

/** One line of an explanation. */
export type Premise =
  | FactPremise
  | { readonly kind: "axiom"; readonly axiom: SchemaAxiom }
  /** A line of a hand-written program. An `@atMost` is shown as the axiom that it stands for. */
  | { readonly kind: "rule"; readonly rules: RuleSet; readonly shown: string | SchemaAxiom };

/**
 * The stored facts as the user stated them. Of a set of different individuals, only the members given are named. A fact
 * about a hidden individual stands for the whole assertion that gave rise to that.
 */
export function statedAs(tuples: readonly Tuple[], reasoner: Reasoner): FactPremise[] {
  const originIn = ({ terms }: Tuple): ReturnType<typeof originOf> =>
    reasoner.data.nodesOf(terms).map(originOf).find(Boolean);
  const lines = groupBy(tuples, (tuple) => {
    const origin = originIn(tuple);
    return origin ? JSON.stringify(origin) : tuple.predicate === DIFFERENT_IN ? tuple.terms[1] : tuple;
  });
  return [...lines.values()].map((line) => {
    const origin = originIn(line[0]);
    if (origin) return supposed(member(origin.individual, parseFunctionalClass(origin.expression)), reasoner);
    return { kind: "fact", tuples: line, axiom: assertionOf(line, reasoner) };
  });
}

export function supposed(axiom: Assertion, { data }: Reasoner): FactPremise {
  const tuples = factsOf(axiom).map(([predicate, subject, object]) => ({
    predicate,
    terms: (object === undefined ? [subject] : [subject, object]).map((node) => data.idOf(node)),
  }));
  return { kind: "fact", axiom, tuples };
}

export function individualsIn(fact: Assertion): readonly Individual[] {
  if (fact.kind === "classAssertion") return [fact.individual];
  if (fact.kind === "objectPropertyAssertion") return [fact.subject, fact.object];
  return fact.kind === "dataPropertyAssertion" ? [fact.subject] : fact.individuals;
}

/** The classes and properties that the facts of a stored predicate speak of. */
export function namesBehind(predicate: string): readonly string[] {
  const complex = untagged("class", predicate);
  if (complex !== undefined) return namesIn(member("_:any", parseFunctionalClass(complex)));
  return [untagged("not", predicate) ?? untagged("notValue", predicate) ?? predicate];
}

function assertionOf(line: readonly Tuple[], { data }: Reasoner): Assertion {
  const [{ predicate, terms }] = line;
  if (predicate === DIFFERENT_IN) return different(...data.nodesOf(line.map((tuple) => tuple.terms[0])));
  const [subject, object] = data.nodesOf(terms);
  const negated = untagged("not", predicate) ?? untagged("notValue", predicate);
  const [iri, negative] = [negated ?? predicate, negated !== undefined];
  if (terms.length === 1) {
    const complex = untagged("class", predicate);
    const expression = complex === undefined ? named(iri === HU ? THING : iri) : parseFunctionalClass(complex);
    return member(subject, negative ? not(expression) : expression);
  }
  if (predicate === SAME_AS) return same(subject, object);
  if (predicate === DIFFERENT_FROM) return different(subject, object);
  if (sortOf(terms[1]) !== Sort.literal) return edge({ iri, inverse: false }, subject, object, negative);
  const value = decodeLiteral(data.spellings(predicate, terms[0], terms[1])[0]);
  return { kind: "dataPropertyAssertion", negative, property: iri, subject, value };
}

/** Each rule as it is run, beside the text that has the user's own names for its helpers. */
export function handWrittenLines(ontology: Ontology): Premise[] {
  const written = ontology.programs.filter((program) => !program.compiledBy);
  const texts = written.flatMap(({ rules, prefixes }) => rules.map((rule) => writeRule(rule, prefixes)));
  const limits = written.flatMap((program) => program.atMost.map(asAxiom));
  const { rules, atMost } = ontology.handWritten();
  const line = (part: Partial<RuleSet>, shown: string | SchemaAxiom): Premise => ({
    kind: "rule",
    rules: { rules: [], atMost: [], successors: [], ...part },
    shown,
  });
  return [
    ...rules.map((rule, at) => line({ rules: [rule] }, texts[at])),
    ...atMost.map((rule, at) => line({ atMost: [rule] }, limits[at])),
  ];
}

function asAxiom({ guard, limit, predicate, inverse }: AtMostRule): SchemaAxiom {
  return {
    kind: "subClassOf",
    sub: guard === undefined ? ANYTHING : named(guard),
    sup: { kind: "cardinality", bound: "max", count: limit, property: { iri: predicate, inverse }, filler: ANYTHING },
  };
}
