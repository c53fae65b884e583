import type { BodyAtom, Rule, Term as RuleTerm, Successor } from "@tyto/dlp";
import { atom, edge, x, y, z } from "../atoms.ts";
import type { Term } from "../clause.ts";
import type { Existential } from "../normalise/normal-form.ts";
import type { Prepared } from "../prepare.ts";
import type { GroupOutcome } from "../saturate/saturation.ts";
import { toldApart } from "../skolemise/skolemise.ts";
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
export function successorRules(prepared: Prepared, groups: readonly GroupOutcome[]): SuccessorRules {
  const { form, vocabulary, skolemised, problem, reach } = prepared;
  const { terms, functional } = skolemised;
  const kept = new Map<Existential, GroupOutcome>();
  for (const outcome of groups) {
    if (outcome.treatment !== "keep" && !outcome.unfolded) continue;
    for (const existential of skolemised.existentials[outcome.group]) kept.set(existential, outcome);
  }
  const result: SuccessorRules = { rules: [], successors: [], existentials: [] };
  const { rules } = result;
  const nominals = new Map([...vocabulary.nominals].map(([individual, predicate]) => [predicate, individual]));
  const names = new Map<Term, string>();
  let spare = 0;
  /** Successors that were copies of each other in saturation may be told apart by a nominal further down. */
  const termsOf = (existential: Existential): readonly Term[] => {
    const own = terms.get(existential) ?? [];
    const isExposed = reach.crowding !== 0n && kept.get(existential)?.unfolded && own.length === 1;
    return isExposed ? [...own, ...Array.from({ length: toldApart(existential) - 1 }, () => --spare)] : own;
  };
  const successor = (term: Term, { unfolded }: GroupOutcome, data: boolean, value: RuleTerm): BodyAtom => {
    let predicate = names.get(term);
    if (!predicate) {
      predicate = vocabulary.helper("f");
      names.set(term, predicate);
      result.successors.push({ predicate, sort: data ? "value" : "individual", ...(unfolded && { nested: true }) });
      // Under a functional role, the successor on record is the one that must exist, and no `a_f` is needed beside it.
      const role = functional.get(term);
      if (role !== undefined) rules.push({ head: [atom(predicate, x, y)], body: [edge(vocabulary, role, x, y)] });
    }
    return atom(predicate, x, value);
  };

  for (const existential of form.existentials) {
    const group = kept.get(existential);
    if (!group) continue;
    const { role, filler, count } = existential;
    const { data } = vocabulary.property(role);
    const trigger = atom(vocabulary.classes[existential.trigger], x);
    const nominal = data || count > 1 || filler === undefined ? undefined : nominals.get(filler);
    // Where the nominal counts its neighbours, an unnamed one must stay a leaf of the tree until the engine unfolds it.
    const isCrowding = group.unfolded && (problem.groups[group.group].families & reach.crowding) !== 0n;
    if (nominal !== undefined && !isCrowding) {
      rules.push({ head: [edge(vocabulary, role, x, { kind: "individual", name: nominal })], body: [trigger] });
      continue;
    }
    result.existentials.push(existential);
    const own = termsOf(existential);
    for (const term of own) {
      const body = [trigger, successor(term, group, data, y)];
      rules.push({ head: [edge(vocabulary, role, x, y)], body });
      if (filler !== undefined) {
        const range = { kind: "range", term: y, range: dataRange(vocabulary.ranges, filler) } as const;
        rules.push({ head: [data ? range : atom(vocabulary.classes[filler], y)], body });
      }
    }
    const siblings = own.map((term) => (value: RuleTerm) => successor(term, group, data, value));
    const isMany = !data && siblings.length > MOST_IN_PAIRS;
    for (const rule of isMany ? apartInTurn(trigger, siblings, vocabulary) : apartInPairs(trigger, siblings, data))
      rules.push(rule);
  }

  for (const { left, comparison, right } of form.comparedPairs) {
    const group = kept.get(left);
    if (!group) continue;
    const values = [successor(termsOf(left)[0], group, true, y), successor(termsOf(right)[0], group, true, z)];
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
  if (vocabulary.nominals.size === 0) return [];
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
