import { decodeLiteral, type Literal, RDFS, XSD } from "@tyto/datatypes";
import { groupBy, isReserved, localName, Names, type Reasoner, tuplesIn } from "@tyto/knowledge";
import { isLiteral } from "@tyto/results";

const LABEL = `${RDFS}label`;

/** What to call each IRI: its label, else its local name, else, where two would be called the same, a prefixed name. */
export async function displayNames(iris: ReadonlySet<string>, reasoner: Reasoner): Promise<Map<string, string>> {
  const names = new Names(reasoner.vocabulary);
  const annotations = (await reasoner.ontology.axioms()).flatMap((axiom) =>
    axiom.kind === "annotationAssertion" && axiom.property === LABEL && iris.has(axiom.subject) ? [axiom] : [],
  );
  const preferred = (iri: string): string => {
    if (isReserved(iri) || iri.startsWith(XSD)) return names.short(iri);
    const compiled = annotations.flatMap(({ subject, value }) =>
      subject === iri && typeof value !== "string" ? [value] : [],
    );
    const name = bestOf([...compiled, ...storedLabels(iri, reasoner)]) || localName(iri);
    return name === "" ? names.short(iri) : quoted(name);
  };
  return new Map(
    [...groupBy(iris, preferred)].flatMap(([name, alike]) =>
      alike.map((iri) => [iri, alike.length === 1 ? name : names.short(iri)] as const),
    ),
  );
}

function storedLabels(iri: string, { snapshots }: Reasoner): Literal[] {
  return snapshots.flatMap((snapshot) => {
    const label = snapshot.predicates().find(({ name, arity }) => name === LABEL && arity === 2);
    if (!label) return [];
    const tuples = [...tuplesIn(label, snapshot.probe(label, 0, Int32Array.of(snapshot.idOf(iri))))];
    const values = snapshot.nodesOf(tuples.map(({ terms }) => terms[1]));
    return values.filter(isLiteral).map(decodeLiteral);
  });
}

/** The words around it are English, so a label without a language or in English is preferred. */
function bestOf(labels: readonly Literal[]): string | undefined {
  const english = labels.filter(({ language }) => !language || /^en(-|$)/i.test(language));
  return (english.length > 0 ? english : labels).map(({ lexical }) => lexical).sort()[0];
}

function quoted(name: string): string {
  return /^[\p{L}\p{N}_.-]+$/u.test(name) ? name : `'${name.replace(/['\\]/g, "\\$&")}'`;
}
