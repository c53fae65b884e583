import { builtin, encodeLiteral, parseValue, valueSet } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import type { BodyAtom, Rule, Term } from "./model.ts";
import { atomsOf, termsOf, variablesIn } from "./terms.ts";

/**
 * The atom that first binds each variable, in the order of binding. A predicate binds its terms, `=` binds one side
 * once the other is bound, and a built-in that computes binds its first term once the rest are.
 */
export function bindersOf({ body }: Rule): Map<string, BodyAtom> {
  const binders = new Map<string, BodyAtom>();
  const isBound = (term: Term): boolean => term.kind !== "variable" || binders.has(term.name);
  const binds = (atom: BodyAtom): boolean => {
    if (atom.kind === "equal") return isBound(atom.left) || isBound(atom.right);
    return atom.kind === "builtin" && builtin(atom.iri)?.computes === true && atom.terms.slice(1).every(isBound);
  };
  const bind = (atom: BodyAtom): void => {
    for (const name of variablesIn(termsOf(atom))) if (!binders.has(name)) binders.set(name, atom);
  };
  for (const atom of body) if (atom.kind === "predicate") bind(atom);
  for (let before = -1; binders.size > before; ) {
    before = binders.size;
    for (const atom of body) if (binds(atom)) bind(atom);
  }
  return binders;
}

/** Throws `InputError` unless the rule is safe, and its literals, ranges and built-ins have a meaning. */
export function checkRule(rule: Rule): void {
  const atoms = atomsOf(rule);
  atoms.forEach(checkAtom);
  const binders = bindersOf(rule);
  const unbound = variablesIn(atoms.flatMap(termsOf)).find((name) => !binders.has(name));
  if (unbound === undefined) return;
  const [name] = unbound.split(" ");
  throw new InputError(`unsafe rule: nothing in the body binds ${name}; hu(${name}) ranges over all individuals`);
}

function checkAtom(atom: BodyAtom): void {
  if (atom.kind === "range") valueSet(atom.range);
  if (atom.kind === "builtin" && !builtin(atom.iri)) throw new InputError(`unknown built-in <${atom.iri}>`);
  for (const term of termsOf(atom)) {
    if (term.kind === "literal" && !parseValue(term.literal)) {
      throw new InputError(`ill-typed literal ${encodeLiteral(term.literal)}`);
    }
    if (term.kind === "individual" && (atom.kind === "range" || atom.kind === "compare")) {
      throw new InputError(`<${term.name}> is an individual, and this test is for data values`);
    }
  }
}
