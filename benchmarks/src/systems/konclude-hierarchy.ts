import { unescaped } from "./xml.ts";

const OWL = "http://www.w3.org/2002/07/owl#";
const [THING, NOTHING] = [`${OWL}Thing`, `${OWL}Nothing`];

/** The pairs that `tyto classify --all` would print, from the taxonomy that Konclude writes in OWL/XML. */
export function* readHierarchy(xml: string): Generator<readonly [sub: string, sup: string]> {
  const parents = new Map<string, string[]>();
  const link = (sub: string, sup: string): void => {
    if (!parents.get(sub)?.push(sup)) parents.set(sub, [sup]);
  };
  for (const [, axiom, body] of xml.matchAll(/<(SubClassOf|EquivalentClasses)>(.*?)<\/\1>/gs)) {
    const classes = [...body.matchAll(/<Class IRI="([^"]*)"/g)].map(([, iri]) => unescaped(iri));
    const hub = classes.includes(NOTHING) && axiom !== "SubClassOf" ? NOTHING : classes[0];
    for (const other of classes.filter((iri) => iri !== hub)) {
      if (hub !== NOTHING) link(hub, other);
      if (axiom !== "SubClassOf") link(other, hub);
    }
  }
  for (const sub of parents.keys()) {
    if (sub === THING) continue;
    const above = new Set([sub, THING]);
    for (const known of above) for (const parent of parents.get(known) ?? []) above.add(parent);
    if (above.has(NOTHING)) yield [sub, NOTHING];
    else for (const sup of above) if (sup !== sub && sup !== THING) yield [sub, sup];
  }
}
