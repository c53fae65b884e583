import { parse, type Tree } from "./s-expression.ts";

type Variable = readonly [name: string, sort: string];

/**
 * SMT-LIB commands that assert the formulas over finite sorts, with each `exists` spelt out as a disjunction. z3 then
 * decides at once what it rarely finds with the quantifiers in place. The body of a quantifier becomes a function, so
 * that the text grows with the sum of nested quantifiers and not with their product.
 */
export function ground(formulas: readonly string[], elementsOf: (sort: string) => readonly string[]): string[] {
  const definitions: string[] = [];
  const spell = (tree: Tree, scope: readonly Variable[]): string => {
    if (typeof tree === "string") return tree;
    if (tree[0] !== "exists") return `(${tree.map((part) => spell(part, scope)).join(" ")})`;
    const [, bound, body] = tree as unknown as [string, Variable[], Tree[]];
    const text = spell(body, [...scope, ...bound]);
    const name = `body${definitions.length}`;
    const parameters = [...scope, ...bound].map((variable) => `(${variable.join(" ")})`);
    definitions.push(`(define-fun ${name} (${parameters.join(" ")}) Bool ${text})`);
    // Only counting says `distinct`, and it treats its variables alike.
    const choices = tuples(elementsOf(bound[0][1]), bound.length, body.at(-1)?.[0] === "distinct");
    const free = scope.map(([variable]) => variable);
    return `(or false ${choices.map((choice) => `(${[name, ...free, ...choice].join(" ")})`).join(" ")})`;
  };
  const assertions = formulas.map((formula) => `(assert ${spell(parse(formula), [])})`);
  return [...definitions, ...assertions];
}

function tuples(elements: readonly string[], length: number, ascending: boolean): string[][] {
  if (length === 0) return [[]];
  return elements.flatMap((first, at) =>
    tuples(ascending ? elements.slice(at + 1) : elements, length - 1, ascending).map((rest) => [first, ...rest]),
  );
}
