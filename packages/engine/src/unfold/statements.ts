import {
  type BodyAtom,
  type FactSource,
  type HeadAtom,
  HU,
  isHidden,
  type Node,
  type Rule,
  type Term,
} from "@tyto/dlp";
import { type Atoms, EQUAL, isNegative, type Outer, PARENT, SELF } from "./atoms.ts";

/** An outer literal by names, as another process can read it. The parent is `X`, and the element `Y`. */
export interface Statement {
  readonly positive: boolean;
  readonly predicate: string;
  readonly terms: readonly (Node | "X" | "Y")[];
}

export const variable = (name: string): Term => ({ kind: "variable", name });
export const individual = (name: Node): Term => ({ kind: "individual", name });
export const atom = (predicate: string, ...terms: Term[]): HeadAtom => ({ kind: "predicate", predicate, terms });

export function statementOf(literal: Outer, atoms: Atoms, source: FactSource): Statement {
  const { predicate, terms } = atoms.all[literal >> 1];
  const names = terms.map((term) => (term === PARENT ? "X" : term === SELF ? "Y" : source.nodesOf([term])[0]));
  return { positive: !isNegative(literal), predicate, terms: names };
}

/** The rules that make `otherwise` true wherever `body` holds and the statement does not. */
export function unless(
  { positive, predicate, terms }: Statement,
  otherwise: HeadAtom,
  body: readonly BodyAtom[],
): Rule[] {
  const [left, right] = terms.map((name) => (name === "X" || name === "Y" ? variable(name) : individual(name)));
  const stated: HeadAtom =
    predicate === EQUAL ? { kind: "equal", left, right } : atom(predicate, ...[left, right].slice(0, terms.length));
  // The constants that the unfolder makes up are individuals from here on.
  const newcomers = terms.filter(isHidden).map((name) => ({ head: [atom(HU, individual(name))], body: [] }));
  return [
    positive ? { head: [stated, otherwise], body } : { head: [otherwise], body: [...body, stated] },
    ...newcomers,
  ];
}
