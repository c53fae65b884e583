import type { Implicit, Program } from "./model.ts";

/** The ways into the long lists of a program, its rules aside, that do not read all of them. */
interface ProgramIndex {
  implicitOn(predicate: string): readonly Implicit[];
  axiomsOfKinds(kinds: readonly string[]): readonly string[];
}

const indexes = new WeakMap<object, ProgramIndex>();

export function setProgramIndex(program: Program, index: ProgramIndex): void {
  indexes.set(program, index);
}

/** The implicit existentials on a property, in either direction. */
export function implicitOn(program: Pick<Program, "implicit">, predicate: string): readonly Implicit[] {
  return indexes.get(program)?.implicitOn(predicate) ?? program.implicit.filter((one) => one.predicate === predicate);
}

/** @param kinds keywords of the functional syntax */
export function axiomsOfKinds(program: Pick<Program, "axioms">, kinds: readonly string[]): readonly string[] {
  const isWanted = (axiom: string): boolean => kinds.includes(axiom.slice(0, axiom.indexOf("(")));
  return indexes.get(program)?.axiomsOfKinds(kinds) ?? program.axioms.filter(isWanted);
}
