import fc from "fast-check";

/* Horn knowledge bases with a regular RBox and a finite least model, and that model worked out by brute force. */

const ROLES = ["r0", "r1", "r2", "r3", "r4"];
/** Each of these may have a successor in the next, and nothing else makes an element a member. */
const GENERATIONS = ["G0", "G1", "G2", "G3"];
const CLASSES = ["A", "B", "C", "D"];
const INDIVIDUALS = ["a", "b", "c"];
const TOP = "top";

interface Link {
  readonly name: string;
  readonly inverse: boolean;
}

export type Statement =
  | { readonly kind: "chain"; readonly chain: readonly Link[]; readonly sup: Link }
  | { readonly kind: "successor" | "some" | "only"; readonly sub: string; readonly link: Link; readonly sup: string }
  | { readonly kind: "value"; readonly sub: string; readonly link: Link; readonly individual: string }
  | { readonly kind: "domain"; readonly link: Link; readonly sup: string }
  | { readonly kind: "sub"; readonly sub: string; readonly sup: string }
  | { readonly kind: "self"; readonly sub: string }
  | { readonly kind: "member"; readonly individual: string; readonly sup: string }
  | { readonly kind: "edge"; readonly link: Link; readonly from: string; readonly to: string };

const among = <T>(items: readonly T[]): fc.Arbitrary<T> => fc.constantFrom(...items);
const linkAmong = (names: readonly string[]): fc.Arbitrary<Link> =>
  fc.record({ name: among(names), inverse: fc.boolean() });
const some = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> =>
  fc.array(item, { minLength, maxLength, size: "max" });

function inclusions(top: boolean): fc.Arbitrary<Statement> {
  return fc.integer({ min: 1, max: ROLES.length - 1 }).chain((level) => {
    const lower = ROLES.slice(0, level);
    const link = fc.oneof({ arbitrary: linkAmong(lower), weight: 5 }, { arbitrary: linkAmong([TOP]), weight: +top });
    const sup = { name: ROLES[level], inverse: false };
    const chains = fc.oneof(
      some(link, 1, 1),
      some(link, 2, 3),
      some(link, 2, 4),
      some(link, 1, 2).map((links) => [sup, ...links]),
      some(link, 1, 2).map((links) => [...links, sup]),
      among([[sup, sup], [sup, sup], [{ ...sup, inverse: true }]]),
    );
    return chains.map((chain) => ({ kind: "chain", chain, sup }));
  });
}

export function knowledgeBases(features: { top: boolean; nominals: boolean }): fc.Arbitrary<Statement[]> {
  const [link, low] = [linkAmong(ROLES), linkAmong([...ROLES.slice(0, 2), ...ROLES.slice(0, 2), ...ROLES])];
  const [sub, sup, individual] = [among([...CLASSES, ...GENERATIONS]), among(CLASSES), among(INDIVIDUALS)];
  const kind = fc.constant;
  const successor = fc
    .tuple(among([0, 0, 1, 1, 2]), low)
    .map(([at, link]): Statement => ({ kind: "successor", sub: GENERATIONS[at], link, sup: GENERATIONS[at + 1] }));
  const parts: fc.Arbitrary<Statement[]>[] = [
    some(inclusions(features.top), 2, 6),
    some(successor, 1, 4),
    some(fc.record({ kind: kind("value"), sub: among(GENERATIONS), link: low, individual }), 0, 3 * +features.nominals),
    some(fc.record({ kind: among(["some", "only"] as const), sub, link, sup }), 0, 3),
    some(fc.record({ kind: kind("domain"), link, sup }), 0, 4),
    some(fc.record({ kind: kind("sub"), sub, sup }), 0, 2),
    some(fc.record({ kind: kind("self"), sub: among(GENERATIONS) }), 0, 1),
    some(fc.record({ kind: kind("member"), individual, sup: among(["G0", "G0", "G1"]) }), 1, 2),
    some(fc.record({ kind: kind("edge"), link: low, from: individual, to: individual }), 0, 4),
  ];
  return fc.tuple(...parts).map((lists) => lists.flat());
}

function property({ name, inverse }: Link): string {
  const iri = name === TOP ? "owl:topObjectProperty" : `:${name}`;
  return inverse ? `ObjectInverseOf(${iri})` : iri;
}

function axiomOf(s: Statement): string {
  switch (s.kind) {
    case "chain": {
      const chain = s.chain.map(property).join(" ");
      return `SubObjectPropertyOf(${s.chain.length > 1 ? `ObjectPropertyChain(${chain})` : chain} ${property(s.sup)})`;
    }
    case "successor":
      return `SubClassOf(:${s.sub} ObjectSomeValuesFrom(${property(s.link)} :${s.sup}))`;
    case "some":
      return `SubClassOf(ObjectSomeValuesFrom(${property(s.link)} :${s.sub}) :${s.sup})`;
    case "only":
      return `SubClassOf(:${s.sub} ObjectAllValuesFrom(${property(s.link)} :${s.sup}))`;
    case "value":
      return `SubClassOf(:${s.sub} ObjectHasValue(${property(s.link)} :${s.individual}))`;
    case "domain":
      return `ObjectProperty${s.link.inverse ? "Range" : "Domain"}(:${s.link.name} :${s.sup})`;
    case "sub":
      return `SubClassOf(:${s.sub} :${s.sup})`;
    case "self":
      return `SubClassOf(:${s.sub} ObjectHasSelf(:${ROLES[0]}))`;
    case "member":
      return `ClassAssertion(:${s.sup} :${s.individual})`;
    case "edge":
      return `ObjectPropertyAssertion(${property(s.link)} :${s.from} :${s.to})`;
  }
}

export const axiomsIn = (statements: readonly Statement[]): string =>
  [...INDIVIDUALS.map((name) => `ClassAssertion(owl:Thing :${name})`), ...statements.map(axiomOf)].join("\n");

/** The facts about the named individuals in the least model, as `a type A` and `a r0 b`, sorted. */
export function chase(statements: readonly Statement[]): string[] {
  const elements = new Set(INDIVIDUALS);
  const facts = new Set<string>();
  const fact = ({ name, inverse }: Link, from: string, to: string): string =>
    inverse ? `${to} ${name} ${from}` : `${from} ${name} ${to}`;
  const next = (link: Link, from: string): string[] =>
    [...elements].filter((to) => link.name === TOP || facts.has(fact(link, from, to)));
  const isIn = (element: string, name: string): boolean => facts.has(`${element} type ${name}`);

  const conclusions = (s: Statement, at: string, index: number): string[] => {
    if ("sub" in s && s.kind !== "some" && !isIn(at, s.sub)) return [];
    switch (s.kind) {
      case "chain":
        return s.chain
          .reduce((ends, link) => [...new Set(ends.flatMap((end) => next(link, end)))], [at])
          .map((end) => fact(s.sup, at, end));
      case "successor":
        elements.add(`${at}/${index}`);
        return [fact(s.link, at, `${at}/${index}`), `${at}/${index} type ${s.sup}`];
      case "some":
        return next(s.link, at).some((other) => isIn(other, s.sub)) ? [`${at} type ${s.sup}`] : [];
      case "only":
        return next(s.link, at).map((other) => `${other} type ${s.sup}`);
      case "value":
        return [fact(s.link, at, s.individual)];
      case "domain":
        return next(s.link, at).length > 0 ? [`${at} type ${s.sup}`] : [];
      case "sub":
        return [`${at} type ${s.sup}`];
      case "self":
        return [`${at} ${ROLES[0]} ${at}`];
      case "member":
        return [`${s.individual} type ${s.sup}`];
      case "edge":
        return [fact(s.link, s.from, s.to)];
    }
  };
  for (let before = -1; facts.size !== before; ) {
    before = facts.size;
    for (const [index, statement] of statements.entries()) {
      for (const element of elements) for (const one of conclusions(statement, element, index)) facts.add(one);
    }
  }
  return [...facts].filter((one) => !one.includes("/")).sort();
}
