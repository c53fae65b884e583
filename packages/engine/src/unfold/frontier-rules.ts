import { type BodyAtom, HU, type Rule, type RuleSet, ruleIndexOf } from "@tyto/dlp";
import { isVariable } from "../program/rule.ts";
import { EQUAL } from "./atoms.ts";
import { ASKED, CHILD, needAtom } from "./needs.ts";
import { atom, keyOf, type Shape, unless, variable } from "./statements.ts";
import type { View } from "./views.ts";

const [OPEN, FRONTIER] = ["_ open", "_ frontier"];
const [X, Y] = ["X", "Y"].map(variable);
const UNNAMED: BodyAtom = { kind: "unnamed", term: Y };

/**
 * The rules that find the frontier and its needs. For each shape of statement:
 *
 *     A(X) | need(X, Y, S) :- frontier(X, Y), asked(S).          need(S) :- asked(S, Z), A(Z).
 */
export function frontierRules(program: RuleSet, shapes: Iterable<Shape>): Rule[] {
  const atFrontier = atom(FRONTIER, X, Y);
  const open = (triggers: readonly string[]): Rule => ({
    head: [atom(OPEN, Y)],
    body: [...triggers.map((name) => atom(name, Y)), UNNAMED],
  });
  const asked = (shape: Shape): BodyAtom =>
    atom(ASKED + keyOf(shape), ...["S", ...shape.terms.filter((term) => term !== "X" && term !== "Y")].map(variable));
  return [
    ...triggersOfNested(program).map(open),
    { head: [atFrontier], body: [atom(OPEN, Y), atom(CHILD, X, Y)] },
    ...program.successors.flatMap(({ predicate, sort }, symbol): Rule[] => {
      const edge = [atom(predicate, X, Y), UNNAMED];
      const rules = [
        { head: [atom(CHILD, X, Y)], body: edge },
        { head: [needAtom(~symbol, "X", "Y")], body: [atFrontier, ...edge] },
      ];
      return sort === "individual" ? rules : [];
    }),
    ...Array.from(shapes, (shape) =>
      shape.terms.includes("X") || shape.terms.includes("Y")
        ? unless(shape, needAtom(0, "X", "Y", "S"), [asked(shape), atFrontier, UNNAMED])
        : unless(shape, needAtom(0, "S"), [asked(shape)]),
    ),
  ];
}

/** The shapes of all that the unfolder can come to ask. */
export function everyShape(views: readonly View[], { atMost }: RuleSet): Shape[] {
  const ofClass = (predicate: string, positive: boolean): Shape[] =>
    ["X", "Z"].map((term) => ({ positive, predicate, terms: [term] }));
  const ofViews = views.flatMap(({ rule: { head, body }, centre }) =>
    [...head, ...body].flatMap((part): Shape[] => {
      const [positive, { name }, [arg]] = [head.includes(part), part.predicate, part.args];
      if (part.args.length === 0) return [{ positive, predicate: name, terms: [] }];
      return part.args.length === 1 && arg !== centre ? ofClass(name, positive).slice(isVariable(arg) ? 0 : 1) : [];
    }),
  );
  const ofCounting = atMost.flatMap(({ guard, predicate, inverse }) => [
    ...(guard === undefined ? [] : ofClass(guard, false)),
    { positive: true, predicate, terms: inverse ? ["Y", "X"] : ["X", "Y"] },
  ]);
  const equalities = [
    ["Y", "X"],
    ["Y", "Z"],
    ["X", "Z"],
    ["Z", "W"],
  ].flatMap((terms) => [true, false].map((positive) => ({ positive, predicate: EQUAL, terms })));
  return [...new Map([...ofViews, ...ofCounting, ...equalities].map((shape) => [keyOf(shape), shape])).values()];
}

/** The sets of classes whose members have a nested successor. */
function triggersOfNested(program: RuleSet): string[][] {
  const nested = new Set(program.successors.flatMap(({ predicate, nested }) => (nested ? predicate : [])));
  const triggers = new Map<string, string[]>();
  for (const { body } of ruleIndexOf(program).special) {
    const atoms = body.filter((part) => part.kind === "predicate");
    for (const use of atoms.filter(({ predicate }) => nested.has(predicate))) {
      const isOfOwner = ({ terms }: typeof use): boolean =>
        terms.length === 1 && JSON.stringify(terms[0]) === JSON.stringify(use.terms[0]);
      const classes = atoms.filter(isOfOwner).map(({ predicate }) => predicate);
      triggers.set(classes.join(" "), classes.length > 0 ? classes : [HU]);
    }
  }
  return [...triggers.values()];
}
