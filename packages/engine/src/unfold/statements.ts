import type { BodyAtom, FactSource, HeadAtom, Node, Rule, Term } from "@tyto/dlp";
import { type Atoms, EQUAL, isNegative, type Outer, PARENT, SELF } from "./atoms.ts";

/** An outer literal by names, as another process can read it. The parent is `X`, and the element `Y`. */
export interface Statement {
  readonly positive: boolean;
  readonly predicate: string;
  readonly terms: readonly (Node | "X" | "Y")[];
}

/** A statement with the variables `Z` and `W` in place of its constants. */
export type Shape = Statement;

export const variable = (name: string): Term => ({ kind: "variable", name });
export const individual = (name: Node): Term => ({ kind: "individual", name });
export const atom = (predicate: string, ...terms: Term[]): HeadAtom => ({ kind: "predicate", predicate, terms });

const isVariable = (term: string): boolean => /^[XYZW]$/.test(term);

export const constantsIn = ({ terms }: Statement): Node[] => terms.filter((term) => !isVariable(term));

export const keyOf = ({ positive, predicate, terms }: Statement): string =>
  `${positive} ${predicate} ${terms.join(" ")}`;

export function statementOf(literal: Outer, atoms: Atoms, source: FactSource): Statement {
  const { predicate, terms } = atoms.all[literal >> 1];
  const names = terms.map((term) => (term === PARENT ? "X" : term === SELF ? "Y" : source.nodesOf([term])[0]));
  return { positive: !isNegative(literal), predicate, terms: names };
}

export function shapeOf(statement: Statement): Shape {
  const spare = ["Z", "W"];
  return { ...statement, terms: statement.terms.map((term) => (isVariable(term) ? term : (spare.shift() as string))) };
}

/** The rule that makes `otherwise` true wherever `body` holds and the statement does not. */
export function unless(
  { positive, predicate, terms }: Statement,
  otherwise: HeadAtom,
  body: readonly BodyAtom[],
): Rule {
  const args = terms.map((term) => (isVariable(term) ? variable(term) : individual(term)));
  const stated: HeadAtom =
    predicate === EQUAL ? { kind: "equal", left: args[0], right: args[1] } : atom(predicate, ...args);
  return positive ? { head: [stated, otherwise], body } : { head: [otherwise], body: [...body, stated] };
}
