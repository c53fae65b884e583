import type { Menu } from "../workloads/dice.ts";
import type { Grammar } from "./grammar.ts";

/** One existential: `from ⊑ ∃role.…`. */
interface Step {
  readonly from: string;
  readonly role: string;
}

const some = (role: string, filler: string): string => `ObjectSomeValuesFrom(${role} ${filler})`;
const only = (role: string, filler: string): string => `ObjectAllValuesFrom(${role} ${filler})`;
const below = (sub: string, sup: string): string => `SubClassOf(${sub} ${sup})`;
const inverse = (role: string): string => /\((.*)\)/.exec(role)?.[1] ?? `ObjectInverseOf(${role})`;

/**
 * One or two paths of two or three existentials that end in the same nominal, and axioms that make the unnamed elements
 * on them matter. Axioms drawn one by one hardly ever line up so.
 */
export function pathsToNominal(grammar: Grammar): string[] {
  const { dice } = grammar;
  const nominal = grammar.individual();
  const last = grammar.simple();
  return Array.from({ length: dice.between(1, 2) }).flatMap(() => {
    const length = dice.between(2, 3);
    const path = Array.from({ length }, (_, at) => ({
      from: grammar.named(),
      role: at === length - 1 ? last : grammar.simple(),
    }));
    const menu = complications(grammar, path, nominal);
    return [
      ...existentials(grammar, path, nominal),
      ...(dice.oneIn(5) ? [] : [`ClassAssertion(${path[0].from} ${grammar.individual()})`]),
      ...Array.from({ length: dice.between(1, 3) }).flatMap(() => dice.choose(menu)),
    ];
  });
}

/** Each step is an axiom of its own, or nested in the one before. */
function existentials({ dice }: Grammar, path: readonly Step[], nominal: string): string[] {
  const axioms: string[] = [];
  let rest = `ObjectOneOf(${nominal})`;
  for (const { from, role } of path.slice(1).toReversed()) {
    const isNested = dice.oneIn(2);
    if (!isNested) axioms.push(below(from, some(role, rest)));
    rest = isNested ? `ObjectIntersectionOf(${from} ${some(role, rest)})` : from;
  }
  return [...axioms, below(path[0].from, some(path[0].role, rest))];
}

function complications(grammar: Grammar, path: readonly Step[], nominal: string): Menu<string[]> {
  const { dice, features, named, individual, dataRole } = grammar;
  const { sriq, data } = features;
  const roles = path.map(({ role }) => role);
  const [before, last] = roles.slice(-2);
  const back = inverse(last);
  const unnamed = (): string => dice.pick(path.slice(1)).from;
  const ofNominal = (expression: string): string[] => {
    const name = named();
    return dice.pick([
      [`ClassAssertion(${expression} ${nominal})`],
      [below(`ObjectOneOf(${nominal})`, expression)],
      [`ClassAssertion(${name} ${nominal})`, below(name, expression)],
    ]);
  };
  /** Tells the start of the path what its last unnamed element is. */
  const report = (name: string): string =>
    below(
      roles.slice(0, -1).reduceRight((filler, role) => some(role, filler), name),
      named(),
    );
  const marked = (name: string): string[] => [...ofNominal(only(back, name)), report(name)];
  const counted = (): string[] =>
    ofNominal(
      `ObjectMaxCardinality(${dice.pick([1, 1, 2])} ${back} ${dice.pick(["owl:Thing", path[path.length - 1].from])})`,
    );
  const predecessor = (name: string): string[] => [
    `ObjectPropertyAssertion(${last} ${name} ${nominal})`,
    `ClassAssertion(${grammar.concept(dice.below(2))} ${name})`,
  ];
  const alongT = (): string[] =>
    dice.pick([ofNominal(only("ObjectInverseOf(:t)", named())), [below(path[0].from, only(":t", named()))], []]);
  return [
    [4, () => marked(named())],
    [2, () => ofNominal(only(back, grammar.concept(1)))],
    [2, () => ofNominal(only(back, only(inverse(before), grammar.concept(0))))],
    [3, () => [below(path[path.length - 1].from, only(last, grammar.concept(dice.below(2))))]],
    [4, () => [...counted(), report(named())]],
    [4, () => [...counted(), ...predecessor(individual())]],
    [1, () => [...counted(), `FunctionalObjectProperty(${inverse(before)})`]],
    [1, () => [below(unnamed(), `ObjectUnionOf(${named()} ObjectOneOf(${individual()}))`)]],
    [2, () => ["TransitiveObjectProperty(:t)", ...roles.map((role) => `SubObjectPropertyOf(${role} :t)`), ...alongT()]],
    [5 * sriq, () => [`SubObjectPropertyOf(ObjectPropertyChain(${roles.join(" ")}) :t)`, ...alongT()]],
    [
      2 * sriq,
      () => [`SubObjectPropertyOf(ObjectPropertyChain(${last} ${back}) :t)`, below(unnamed(), only(":t", named()))],
    ],
    [2 * sriq, () => [`AsymmetricObjectProperty(${last})`, ...ofNominal(some(last, unnamed()))]],
    [2 * sriq, () => [`DisjointObjectProperties(:r ${dice.pick([":s", inverse(":s")])})`, ...counted()]],
    [
      2 * sriq,
      () => [below(unnamed(), `ObjectHasSelf(${dice.pick(roles)})`), below(`ObjectHasSelf(${last})`, named())],
    ],
    [4 * data, () => marked(`DataSomeValuesFrom(${dataRole()} ${grammar.range()})`)],
    [
      4 * data,
      () => [
        ...counted(),
        below(unnamed(), `DataSomeValuesFrom(:u ${grammar.range()})`),
        ...ofNominal(only(back, `DataAllValuesFrom(:u ${grammar.range()})`)),
      ],
    ],
  ];
}
