import { InputError } from "@tyto/limits";
import { keyOn } from "../documents/inverse-functional.ts";
import type { Axiom, Characteristic, ClassExpression, EntityKind, Iri, ObjectProperty } from "../model.ts";
import { byName, CHARACTERISTIC_NAMES } from "../structure/form.ts";
import { type Expressions, isLiteralToken } from "./expressions.ts";
import { isData, keyOf, propertySet, setsOf } from "./sets.ts";
import type { Token } from "./tokens.ts";

const CHARACTERISTICS = byName(CHARACTERISTIC_NAMES, (name) => `${name}:`);

/** Reads the whole axiom. `verb` passes over the word between its sides. */
type Sentence = (read: Expressions, verb: () => void) => Axiom;

function sides<Left, Right>(left: () => Left, verb: () => void, right: (left: Left) => Right): [Left, Right] {
  const first = left();
  verb();
  return [first, right(first)];
}

function classes(read: Expressions, verb: () => void): ClassExpression[] {
  const side = (): ClassExpression => read.classExpression();
  return sides(side, verb, side);
}

/** The first word shows what an axiom is about, if the verb suits classes, properties and datatypes alike. */
function subjectKind(read: Expressions): EntityKind {
  const { tokens } = read;
  if (tokens.next.text === "inverse") {
    let at = 1;
    while (["(", "inverse"].includes(tokens.peek(at).text)) at++;
    for (at++; tokens.peek(at).text === ")"; ) at++;
    return tokens.peek(at) === read.verb ? "objectProperty" : "class";
  }
  if (tokens.next.kind !== "name" || tokens.peek(1) !== read.verb) return "class";
  return read.resolve(tokens.next, "class", "objectProperty", "dataProperty", "datatype").kind;
}

function related(relation: "equivalent" | "disjoint"): Sentence {
  return (read, verb) => {
    const kind = subjectKind(read);
    if (kind === "datatype" && relation === "equivalent") {
      const [{ iri }, range] = sides(
        () => read.entity("a datatype", kind),
        verb,
        () => read.dataRange(),
      );
      return { kind: "datatypeDefinition", iri, range };
    }
    if (!kind.endsWith("Property")) return { kind: `${relation}Classes`, classes: classes(read, verb) };
    const side = (): ObjectProperty | Iri => read.property();
    return propertySet(relation, {}, sides(side, verb, side));
  };
}

function individuals(kind: "sameIndividual" | "differentIndividuals"): Sentence {
  return (read, verb) => ({
    kind,
    individuals: sides(
      () => read.individual(),
      verb,
      () => read.individual(),
    ),
  });
}

const typing: Sentence = (read, verb) => {
  const [individual, expression] = sides(
    () => read.individual(),
    verb,
    () => read.classExpression(),
  );
  return { kind: "classAssertion", individual, expression };
};

const SENTENCES: Readonly<Record<string, Sentence>> = {
  SubClassOf: (read, verb) => {
    const [sub, sup] = classes(read, verb);
    return { kind: "subClassOf", sub, sup };
  },
  EquivalentTo: related("equivalent"),
  DisjointWith: related("disjoint"),
  DisjointUnionOf: (read, verb) => {
    const { iri } = read.entity("a class", "class");
    verb();
    return { kind: "disjointUnion", iri, classes: read.tokens.separated(() => read.classExpression(), ",") };
  },
  HasKey: (read, verb) =>
    sides(
      () => read.classExpression(),
      verb,
      (owner) => keyOf(owner, read),
    )[1],
  SubPropertyOf: (read, verb) => {
    const first = read.property();
    if (isData(first)) {
      verb();
      return { kind: "subDataPropertyOf", sub: first, sup: read.dataProperty() };
    }
    const chain = [first];
    while (read.tokens.accept("o")) chain.push(read.objectProperty());
    verb();
    return { kind: "subObjectPropertyOf", chain, sup: read.objectProperty() };
  },
  InverseOf: (read, verb) => {
    const [first, second] = sides(
      () => read.objectProperty(),
      verb,
      () => read.objectProperty(),
    );
    return { kind: "inverseObjectProperties", first, second };
  },
  Domain: (read, verb) => {
    const [property, expression] = sides(
      () => read.property(),
      verb,
      () => read.classExpression(),
    );
    return isData(property)
      ? { kind: "dataPropertyDomain", property, expression }
      : { kind: "objectPropertyDomain", property, expression };
  },
  Range: (read, verb) => {
    const property = read.property();
    verb();
    return isData(property)
      ? { kind: "dataPropertyRange", property, range: read.dataRange() }
      : { kind: "objectPropertyRange", property, expression: read.classExpression() };
  },
  Type: typing,
  Types: typing,
  SameAs: individuals("sameIndividual"),
  DifferentFrom: individuals("differentIndividuals"),
};

const VERBS = new Map(Object.entries(SENTENCES).map(([verb, sentence]) => [verb.toLowerCase(), sentence]));
const sentenceOf = ({ text }: Token): Sentence | undefined => VERBS.get(text.replace(/:$/, "").toLowerCase());

/** A verb stands between two sides, and after no operator. So a class may be called `Domain`, and a property `type`. */
function findVerb({ tokens }: Expressions): Token | undefined {
  const candidates: Token[] = [];
  for (let at = 1; tokens.peek(at).kind !== "end"; at++) {
    const before = tokens.peek(at - 1);
    const endsSide =
      before.kind === "keyword" ? before.text === "Self" : before.kind !== "symbol" || ")]}".includes(before.text);
    if (endsSide && sentenceOf(tokens.peek(at))) candidates.push(tokens.peek(at));
  }
  const isExact = ({ text }: Token): boolean => Object.hasOwn(SENTENCES, text.replace(/:$/, ""));
  const isUnmistakable = ({ text }: Token): boolean => /(of|to|with)\b/i.test(text);
  return candidates.find(isUnmistakable) ?? candidates.find(isExact);
}

function characteristicOf(characteristic: Characteristic, read: Expressions): Axiom {
  const property = /functional/i.test(characteristic) ? read.property() : read.objectProperty();
  if (!isData(property)) return { kind: "characteristic", characteristic, property };
  return characteristic === "functional" ? { kind: "functionalDataProperty", property } : keyOn(property);
}

/** `i p j`, or `not (i p j)`. */
function fact(read: Expressions): Axiom {
  const { tokens } = read;
  const negative = tokens.accept("not");
  const isBracketed = negative && tokens.accept("(");
  const subject = read.individual();
  const axiom: Axiom = isLiteralToken(tokens.peek(1))
    ? { kind: "dataPropertyAssertion", negative, property: read.dataProperty(), subject, value: read.literal() }
    : {
        kind: "objectPropertyAssertion",
        negative,
        property: read.objectProperty(),
        subject,
        object: read.individual(),
      };
  if (isBracketed) tokens.expect(")");
  return axiom;
}

export function singleAxiom(read: Expressions): Axiom {
  const { tokens } = read;
  const sets = setsOf(read);
  const { text: first } = tokens.next;
  if (Object.hasOwn(sets, first)) return sets[tokens.take().text]();
  const characteristic = CHARACTERISTICS.get(first);
  if (characteristic) {
    tokens.take();
    return characteristicOf(characteristic, read);
  }
  const verb = findVerb(read);
  read.verb = verb;
  const sentence = verb && sentenceOf(verb);
  if (sentence) return sentence(read, () => tokens.expect(verb.text));
  try {
    return fact(read);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const verbs = Object.keys(SENTENCES).filter((name) => name !== "Types");
    throw new InputError(
      `the axiom has none of ${verbs.join(", ")}; read as a fact such as "ann knows bob": ${error.reason}`,
    );
  }
}
