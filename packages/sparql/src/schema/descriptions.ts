import { OWL, RDF, RDFS } from "@tyto/datatypes";
import { groupBy, RDF_TYPE } from "@tyto/knowledge";
import { isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";

/** The triples that make a blank node a class expression, a data range or an inverse property. */
export interface Description {
  readonly root: PatternTerm;
  readonly triples: readonly TriplePattern[];
}

const inOwl = (names: string): string[] => names.split(" ").map((name) => OWL + name);

const INVERSE_OF = `${OWL}inverseOf`;
const CONSTRUCTORS = inOwl(
  "onProperty onProperties intersectionOf unionOf complementOf oneOf onDatatype datatypeComplementOf",
);
const ARGUMENTS = [
  ...inOwl("someValuesFrom allValuesFrom hasValue hasSelf onClass onDataRange withRestrictions"),
  ...inOwl("cardinality minCardinality maxCardinality"),
  ...inOwl("qualifiedCardinality minQualifiedCardinality maxQualifiedCardinality"),
];
const TYPES = [...inOwl("Restriction Class"), `${RDFS}Class`, `${RDFS}Datatype`];

export const isAnonymous = (term: PatternTerm): boolean => /^\??_:/.test(term);

const isStructural = ([, predicate, object]: TriplePattern): boolean =>
  predicate === RDF_TYPE ? TYPES.includes(object) : [...CONSTRUCTORS, ...ARGUMENTS, INVERSE_OF].includes(predicate);

/** Parts the descriptions in a basic graph pattern from the triples that use them. */
export function separate(all: readonly TriplePattern[]): { triples: TriplePattern[]; descriptions: Description[] } {
  const about = groupBy(all, ([subject]) => subject);
  const objects = new Set(all.map(([, , object]) => object));
  const isDescribed = (node: PatternTerm): boolean => {
    const own = isAnonymous(node) ? (about.get(node) ?? []) : [];
    // By itself, `[] owl:inverseOf ?p` asks which properties have a named inverse.
    const isUsed = own.length > 1 || objects.has(node);
    return own.some(([, predicate]) => CONSTRUCTORS.includes(predicate) || (predicate === INVERSE_OF && isUsed));
  };
  const describe = (root: PatternTerm): Description => {
    const nodes = new Set([root]);
    const triples: TriplePattern[] = [];
    for (const node of nodes) {
      // The other blank nodes of a description are the cells of lists, and facets.
      for (const triple of (about.get(node) ?? []).filter((each) => !isDescribed(node) || isStructural(each))) {
        triples.push(triple);
        if (isAnonymous(triple[2])) nodes.add(triple[2]);
      }
    }
    return { root, triples };
  };
  const candidates = [...about.keys()].filter(isDescribed).map(describe);
  const taken = new Set(candidates.flatMap(({ triples }) => triples));
  const triples = all.filter((triple) => !taken.has(triple));
  const used = new Set(triples.flat());
  const inUse = candidates.filter(({ root }) => used.has(root));
  const nested = new Set(inUse.flatMap((description) => description.triples.flat()));
  return { triples, descriptions: candidates.filter(({ root }) => used.has(root) || !nested.has(root)) };
}

/** The variables within a description, each with whether it stands where a property does. */
export function parametersOf({ triples }: Description): Map<string, boolean> {
  const open = triples.filter(([, , object]) => isVariable(object) && !isAnonymous(object));
  return new Map(
    open.map(([, predicate, name]) => [name, predicate === `${OWL}onProperty` || predicate === INVERSE_OF]),
  );
}

/** Where a variable would stand for an individual, a literal, a list or a term of the language. */
export function misplacedVariable({ triples }: Description): string | undefined {
  const lists = new Set<PatternTerm>();
  for (const [subject, predicate, object] of triples) {
    if (isVariable(predicate)) return predicate;
    if (predicate === `${OWL}oneOf` || (predicate === `${RDF}rest` && lists.has(subject))) lists.add(object);
    const takesName = predicate === `${RDF}first` ? !lists.has(subject) : TAKING_NAMES.includes(predicate);
    if (isVariable(object) && !isAnonymous(object) && !takesName) return object;
  }
  return undefined;
}

const TAKING_NAMES = inOwl("onProperty inverseOf someValuesFrom allValuesFrom complementOf onClass onDataRange");
