import type { Rule, Term as RuleTerm, Successor } from "@tyto/dlp";
import { atom, edge, x, y, z } from "../atoms.ts";
import type { Term } from "../clause.ts";
import type { Existential, NormalForm } from "../normalise/normal-form.ts";
import type { Skolemised } from "../skolemise/skolemise.ts";
import { dataRange, type Vocabulary } from "../vocabulary.ts";
import { comparisonAtom } from "./rules.ts";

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
  const successor = (term: Term, data: boolean, value: RuleTerm): Rule["body"][number] => {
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
    for (const [index, term] of termsOf(existential).entries()) {
      const body = [trigger, successor(term, data, y)];
      rules.push({ head: [edge(vocabulary, role, x, y)], body });
      if (filler !== undefined) {
        const range = { kind: "range", term: y, range: dataRange(vocabulary.ranges, filler) } as const;
        rules.push({ head: [data ? range : atom(vocabulary.classes[filler], y)], body });
      }
      for (const sibling of termsOf(existential).slice(0, index)) {
        const both = [...body, successor(sibling, data, z)];
        const same = { kind: "equal", left: y, right: z } as const;
        rules.push(data ? { head: [comparisonAtom(y, "!=", z)], body: both } : { head: [], body: [...both, same] });
      }
    }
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
