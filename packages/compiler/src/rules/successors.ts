import type { BodyAtom, Rule, Term as RuleTerm, Successor } from "@tyto/dlp";
import { atom, edge, x, y, z } from "../atoms.ts";
import type { Term } from "../clause.ts";
import type { Existential, NormalForm } from "../normalise/normal-form.ts";
import type { Skolemised } from "../skolemise/skolemise.ts";
import { dataRange, type Vocabulary } from "../vocabulary.ts";
import { comparisonAtom } from "./rules.ts";

const MOST_IN_PAIRS = 6;

export interface SuccessorRules {
  readonly rules: Rule[];
  readonly successors: Successor[];
  /** The existentials that have an `a_f`. */
  readonly existentials: Existential[];
}

/**
 * Removes the function symbols that are kept: `f(x)` becomes a variable `Y` with `S_f(X, Y)` in the body. Only the
 * input clauses are needed, because whatever saturation derived about `f(x)` the engine derives about `a_f`.
 */
export function successorRules(
  form: NormalForm,
  { terms, functional }: Skolemised,
  kept: ReadonlySet<Term>,
  vocabulary: Vocabulary,
): SuccessorRules {
  const result: SuccessorRules = { rules: [], successors: [], existentials: [] };
  const { rules } = result;
  const nominals = new Map([...vocabulary.nominals].map(([individual, predicate]) => [predicate, individual]));
  const names = new Map<Term, string>();
  const termsOf = (existential: Existential): readonly Term[] => terms.get(existential) ?? [];
  const isKept = (existential: Existential): boolean => kept.has(termsOf(existential)[0]);
  const successor = (term: Term, data: boolean, value: RuleTerm): BodyAtom => {
    let predicate = names.get(term);
    if (!predicate) {
      predicate = vocabulary.helper("f");
      names.set(term, predicate);
      result.successors.push({ predicate, sort: data ? "value" : "individual" });
      // Under a functional role, the successor on record is the one that must exist, and no `a_f` is needed beside it.
      const role = functional.get(term);
      if (role !== undefined) rules.push({ head: [atom(predicate, x, y)], body: [edge(vocabulary, role, x, y)] });
    }
    return atom(predicate, x, value);
  };

  for (const existential of form.existentials.filter(isKept)) {
    const { role, filler, count } = existential;
    const { data } = vocabulary.property(role);
    const trigger = atom(vocabulary.classes[existential.trigger], x);
    const nominal = data || count > 1 || filler === undefined ? undefined : nominals.get(filler);
    if (nominal !== undefined) {
      rules.push({ head: [edge(vocabulary, role, x, { kind: "individual", name: nominal })], body: [trigger] });
      continue;
    }
    result.existentials.push(existential);
    for (const term of termsOf(existential)) {
      const body = [trigger, successor(term, data, y)];
      rules.push({ head: [edge(vocabulary, role, x, y)], body });
      if (filler !== undefined) {
        const range = { kind: "range", term: y, range: dataRange(vocabulary.ranges, filler) } as const;
        rules.push({ head: [data ? range : atom(vocabulary.classes[filler], y)], body });
      }
    }
    const siblings = termsOf(existential).map((term) => (value: RuleTerm) => successor(term, data, value));
    const isMany = !data && siblings.length > MOST_IN_PAIRS;
    for (const rule of isMany ? apartInTurn(trigger, siblings, vocabulary) : apartInPairs(trigger, siblings, data))
      rules.push(rule);
  }

  for (const { left, comparison, right } of form.comparedPairs) {
    if (!isKept(left)) continue;
    const values = [successor(termsOf(left)[0], true, y), successor(termsOf(right)[0], true, z)];
    rules.push({
      head: [comparisonAtom(y, comparison, z)],
      body: [atom(vocabulary.classes[left.trigger], x), ...values],
    });
  }
  return result;
}

/** Says that a term is one of the successors of `X`. */
type Sibling = (value: RuleTerm) => BodyAtom;

function apartInPairs(trigger: BodyAtom, siblings: readonly Sibling[], data: boolean): Rule[] {
  return siblings.flatMap((one, index) =>
    siblings.slice(0, index).map((other): Rule => {
      const body = [trigger, one(y), other(z)];
      return data
        ? { head: [comparisonAtom(y, "!=", z)], body }
        : { head: [], body: [...body, { kind: "equal", left: y, right: z }] };
    }),
  );
}

/** Each successor differs from those before it, which a helper collects. That takes three rules each, not one a pair. */
function apartInTurn(trigger: BodyAtom, siblings: readonly Sibling[], vocabulary: Vocabulary): Rule[] {
  const upTo = siblings.slice(1).map(() => atom(vocabulary.helper("u"), x, y));
  return upTo.flatMap((earlier, index): Rule[] => [
    { head: [earlier], body: [trigger, siblings[index](y)] },
    ...(index > 0 ? [{ head: [earlier], body: [upTo[index - 1]] }] : []),
    { head: [], body: [trigger, earlier, siblings[index + 1](y)] },
  ]);
}

/** A nominal's class has that one member. */
export function nominalRules(vocabulary: Vocabulary, others: readonly Rule[]): Rule[] {
  const derived = new Set(
    others.flatMap(({ head }) => head.map((part) => part.kind === "predicate" && part.predicate)),
  );
  return [...vocabulary.nominals].flatMap(([name, predicate]): Rule[] => {
    const [individual, members] = [{ kind: "individual", name } as const, vocabulary.classes[predicate]];
    const fact = { head: [atom(members, individual)], body: [] };
    if (!derived.has(members)) return [fact];
    return [fact, { head: [{ kind: "equal", left: x, right: individual }], body: [atom(members, x)] }];
  });
}
