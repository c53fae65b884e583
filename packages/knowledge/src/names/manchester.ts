import { isKnownDatatype } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { type Axiom, type ClassExpression, parseClassExpression, parseManchesterAxiom, signatureOf } from "@tyto/owl";
import type { Reasoner } from "../reasoner.ts";
import { Labels } from "./labels.ts";
import { Names } from "./names.ts";

type Resolver = Pick<Names, "resolve">;

const SYNTAX = /[(){}<>'"]|\b(and|or|not|that|some|only|value|min|max|exactly|Self)\b/;

export async function parseManchesterClass(reasoner: Reasoner, text: string): Promise<ClassExpression> {
  try {
    return await parseWithNames(reasoner, (names) => parseClassExpression(text, names));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A shell takes the quotes off `--class 'heart valve'`.
    const names = new Names(reasoner.vocabulary, { labels: new Labels(reasoner) });
    const whole = text.trim();
    const isLabel =
      names.lookUp(whole, ["class"]).length > 0 || (!SYNTAX.test(whole) && names.nearest(whole, ["class"]).length > 0);
    if (!isLabel) throw error;
    return { kind: "class", iri: names.resolve(whole, ["class"]).iri };
  }
}

export function parseAxiom(reasoner: Reasoner, text: string): Promise<Axiom> {
  return parseWithNames(reasoner, (names) => parseManchesterAxiom(text, names));
}

/** To find the datatypes that an ontology defines or uses takes all its axioms, so the first attempt does without. */
async function parseWithNames<Parsed>(reasoner: Reasoner, parse: (names: Resolver) => Parsed): Promise<Parsed> {
  const { vocabulary, ontology } = reasoner;
  const labels = new Labels(reasoner);
  const names = new Names(vocabulary, { labels });
  let wantsDatatype = false;
  const resolve: Resolver["resolve"] = (written, kinds) => {
    wantsDatatype ||= kinds.includes("datatype");
    return names.resolve(written, kinds);
  };
  try {
    return parse({ resolve });
  } catch (error) {
    if (!wantsDatatype || !(error instanceof InputError)) throw error;
    const stored = reasoner.data.irregularLiterals().map(({ datatype }) => datatype);
    const used = new Set([...signatureOf(await ontology.schemaAxioms()).datatype, ...stored]);
    const datatypes = [...used].filter((iri) => !isKnownDatatype(iri));
    if (datatypes.length === 0) throw error;
    return parse(new Names(vocabulary, { labels, datatypes }));
  }
}
