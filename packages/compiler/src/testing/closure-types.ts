import { type Clause, isFunctional, type Term, X, Y } from "../clause.ts";

/*
 * The closure types of Hustadt, Motik and Sattler's decision procedure for SHIQ, with `⋈` for `≈` or `≉`:
 *
 *     1  ¬R(x, y) ∨ R⁻(y, x)     3  P(x) ∨ R(x, f(x))     5  P₁(x) ∨ P₂(f(x)) ∨ ⋁ fᵢ(x) ⋈ fⱼ(x)
 *     2  ¬R(x, y) ∨ S(x, y)      4  P(x) ∨ R(f(x), x)     6  P₁(x) ∨ P₂(g(x)) ∨ P₃(f(g(x))) ∨ ⋁ tᵢ ⋈ tⱼ
 *     7  P₁(x) ∨ ⋁ ¬R(x, yᵢ) ∨ ⋁ P₂(yᵢ) ∨ ⋁ yᵢ ≈ yⱼ          where each t is x or some f(g(x))
 */

interface Spelt {
  readonly kind: string;
  readonly positive: boolean;
  /** Such as `f1024(g(x))`. */
  readonly terms: readonly string[];
}

function spell(clause: Clause, x: string, y: string): Spelt[] {
  const term = (t: Term): string => (isFunctional(t) ? `f${t}(${x})` : t === X ? x : t === Y ? y : `y${t}`);
  return clause.map(({ kind, positive, symbol, left, right }) => {
    const edge = symbol % 2 === 0 ? [X, left] : [left, X];
    return { kind, positive, terms: (kind === "class" ? [left] : kind === "role" ? edge : [left, right]).map(term) };
  });
}

/** Each literal as its sign, kind and terms, with all function symbols but `g` as `f`. The sign of a class is free. */
const shapeOf = ({ kind, positive, terms }: Spelt): string =>
  `${kind === "class" ? "" : positive ? "+" : "-"}${kind} ${terms.join(" ").replace(/f\d+/g, "f")}`;

/** What the literals of a type look like, and how many of them are roles. */
const TYPES: readonly (readonly [type: number, shape: RegExp, roles: number])[] = [
  [3, /^(class x|\+role x [fg]\(x\))$/, 1],
  [4, /^(class x|\+role [fg]\(x\) x)$/, 1],
  [5, /^(class (x|f\(x\))|[+-]equal f\(x\) f\(x\))$/, 0],
  [6, /^(class (x|g\(x\)|f\(g\(x\)\))|[+-]equal f\(g\(x\)\) (x|f\(g\(x\)\)))$/, 0],
  [7, /^(class [xy]|-role (x y|y x))$/, 1],
];

function typeOf(literals: readonly Spelt[]): number | undefined {
  const shapes = literals.map(shapeOf);
  const roles = literals.filter(({ kind }) => kind === "role");
  if (literals.length === 2 && roles.length === 2 && roles[0].positive !== roles[1].positive) {
    if (shapes.every((shape) => /role (x y|y x)$/.test(shape))) return roles[0].terms[0] === roles[1].terms[0] ? 2 : 1;
  }
  return TYPES.find(
    ([, pattern, count]) => roles.length === count && shapes.every((shape) => pattern.test(shape)),
  )?.[0];
}

/**
 * The types of the closures that a clause stands for; `undefined` for one that has none.
 *
 * Any other clause with `y` is about an element and its parent. It stands for its instance with `g(x)` for `x` and `x`
 * for `y`, once each negative role literal is resolved with a closure of type 3 or 4, which leaves classes of `x`, and
 * each positive one is decomposed into a class of `x` and a closure of its own.
 */
export function typesOf(clause: Clause): (number | undefined)[] {
  const direct = typeOf(spell(clause, "x", "y"));
  if (direct !== undefined || !clause.some(({ left, right }) => left === Y || right === Y)) return [direct];

  const instance = spell(clause, "g(x)", "x");
  const classOn = (term: string): Spelt => ({ kind: "class", positive: true, terms: [term] });
  const isToParent = ({ kind, terms }: Spelt): boolean => kind === "role" && terms.includes("x");
  const definitions = instance.filter((literal) => isToParent(literal) && literal.positive);
  return [
    typeOf(instance.map((literal) => (isToParent(literal) ? classOn("x") : literal))),
    ...definitions.map((edge) => typeOf([classOn("x"), edge])),
  ];
}
