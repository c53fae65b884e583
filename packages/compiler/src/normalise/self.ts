import { atom, edge, x } from "../atoms.ts";
import type { Checkpoint } from "../checkpoint.ts";
import { type Clause, equal, is, isNot, notLinked, rename, X, Y } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { assertedClasses, type NormalForm } from "./normal-form.ts";

/** The instance of a clause with `y = x`. */
export function onLoop(clause: Clause, vocabulary: Vocabulary): Clause {
  return clause.map((literal) =>
    literal.kind === "role"
      ? (literal.positive ? is : isNot)(vocabulary.self(literal.symbol), X)
      : rename(literal, () => X),
  );
}

/**
 * A loop `R(x, x)` on an unnamed element is the class `Self_R(x)`. So each clause over an edge gets its instance with
 * `y = x`, if its roles can loop at all. In the program the class and the loop imply each other.
 *
 * @returns whether an element can count itself under an at-most restriction
 */
export function addSelfLoops(form: NormalForm, vocabulary: Vocabulary, checkpoint?: Checkpoint): boolean {
  const mentioned = new Set(vocabulary.selves.keys());
  if (mentioned.size === 0) return false;
  const asserted = assertedClasses(form, vocabulary);
  const looping = new Set([...mentioned].filter((role) => asserted.has(vocabulary.self(role))));
  const canLoop = (role: number): boolean => looping.has(role & ~1);
  const waiting = new Set(form.clauses.filter((clause) => clause.some(({ kind }) => kind === "role")));

  const countsItself = (): boolean => form.atMost.some(({ role }) => canLoop(role));
  for (let before = 0; looping.size !== before; ) {
    checkpoint?.();
    before = looping.size;
    // A successor that is merged with its own parent turns the edge between them into a loop.
    if (countsItself()) {
      for (const { role } of form.existentials) if (!vocabulary.property(role).data) looping.add(role & ~1);
    }
    for (const clause of waiting) {
      const roles = clause.filter(({ kind }) => kind === "role");
      if (!roles.every(({ positive, symbol }) => positive || canLoop(symbol))) continue;
      waiting.delete(clause);
      form.clauses.push(onLoop(clause, vocabulary));
      for (const { symbol } of roles) looping.add(symbol & ~1);
    }
  }

  // An element that counts itself, and may count only one, is its own neighbour.
  for (const { guard, limit, role } of form.atMost) {
    if (limit > 1 || !canLoop(role)) continue;
    const conditions = [vocabulary.self(role), ...(guard === undefined ? [] : [guard])];
    form.clauses.push([...conditions.map((predicate) => isNot(predicate, X)), notLinked(role, Y), equal(X, Y)]);
  }

  for (const role of looping) vocabulary.self(role);
  for (const [role, predicate] of vocabulary.selves) {
    const [self, loop] = [atom(vocabulary.classes[predicate], x), edge(vocabulary, role, x, x)];
    form.rules.push({ head: [loop], body: [self] });
    if (mentioned.has(role)) form.rules.push({ head: [self], body: [loop] });
  }
  return countsItself();
}
