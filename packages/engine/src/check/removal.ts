import { type Difference, type Id, SAME_AS } from "@tyto/dlp";
import { leadersIn } from "../equality/merged-source.ts";
import type { Merges } from "../equality/merges.ts";
import type { Program } from "../program/program.ts";
import { atom, binaryTest, bodyOf, Predicate, type Rule, rule, Y } from "../program/rule.ts";
import { Sessions } from "../sessions.ts";
import { isSuccessor } from "../universe.ts";
import { earlierSource } from "./earlier.ts";
import { Spread } from "./spread.ts";

/** What a removal calls into question. All are leaders, as they were before it. */
export interface Doubts {
  /** Individuals that are to be taken for new: their classes may have come apart. */
  readonly undone: readonly Id[];
  /** Individuals whose `a_f` may need other merges than they did. */
  readonly unsettled: readonly Id[];
}

/** The rules that make certain merges. Once those are made, the two sides of each are one leader, which is derived. */
function causesOfMerges({ rules, atMost }: Program, merged: Predicate): Rule[] {
  const equating = rules.filter(({ head, equalities }) => head.length === 0 && equalities.length === 1);
  return [
    ...equating.map(({ equalities: [[left, right]], body, conditions, filters }) =>
      rule([atom(merged, left)], body, { conditions, filters: [...filters, binaryTest(left, right, Object.is)] }),
    ),
    ...atMost.filter(({ limit }) => limit === 1).map((restriction) => rule([atom(merged, Y)], bodyOf(restriction))),
  ];
}

/**
 * Removing facts leaves a model a model, but a merge may have rested on them. They are followed forwards among the facts
 * as they were, as far as any merge; a class that is reached is in doubt, and so in turn is all that is said of it.
 *
 * @param undone individuals that are in doubt from the start
 * @param constants those of the rules
 * @returns nothing if that is too much work
 */
export function doubtsAfter(
  { added, removed }: Difference,
  sessions: Sessions,
  undone: readonly Id[],
  constants: readonly Id[],
): Doubts | undefined {
  const { rules, source, options, merges, cases } = sessions;
  const earlier = new Sessions(rules, earlierSource(source, added, removed), options);
  Object.assign(earlier, { merges, cases });
  earlier.restart(true);
  const stated = removed.filter(({ name, arity }) => name === SAME_AS && arity === 2).map(({ rows }) => rows);
  const first = [...undone, ...[...leadersIn(stated, merges)].flatMap((leaders) => [...leaders])];

  const doubts = earlier.ifSmall(() =>
    earlier.attempt((session): Doubts => {
      const { program, universe } = session.workspace;
      const doubted = new Set(first);
      if (!program.equates) return { undone: [...doubted], unsettled: [] };

      // The baseline has no merges, so that none can vouch for itself. A constant that has given way would bring one in.
      const isTainted = constants.some((id) => merges.find(id) !== id);
      const baseline = {
        workspace: session.workspaceOver(earlierSource(source, added)),
        excludes: (id: Id) => isTainted || isSuccessor(id) || doubted.has(id) || !merges.isAlone(id),
      };
      const merged = Object.assign(new Predicate("merged", 1), { stratum: 0 });
      const ofSuccessors = [
        program.redirect,
        ...new Set(program.rules.flatMap(({ unless }) => unless?.predicate ?? [])),
      ];
      const spread = new Spread(
        session.workspace,
        session.source,
        baseline,
        ofSuccessors,
        causesOfMerges(program, merged),
      );
      for (const facts of removed)
        for (const rows of leadersIn([facts.rows], merges)) spread.fromFacts({ ...facts, rows });

      let seen = 0;
      for (let fresh = [...doubted]; ; ) {
        spread.fromIndividuals(fresh);
        spread.run();
        const { data, size } = spread.reached(merged);
        fresh = mergedAmong(data.subarray(seen, size), merges).filter((id) => !doubted.has(id));
        seen = size;
        if (fresh.length === 0) break;
        for (const id of fresh) doubted.add(id);
      }
      const unsettled = ofSuccessors.flatMap((predicate) => {
        const relation = spread.reached(predicate);
        return Array.from({ length: relation.size }, (_, row) => universe.ownerOf(relation.row(row)[0]));
      });
      return { undone: [...doubted], unsettled };
    }),
  );
  sessions.add(earlier.statistics);
  return doubts;
}

function mergedAmong(ids: Int32Array, merges: Merges): Id[] {
  merges.prefetch(ids);
  return [...ids].filter((id) => !merges.isAlone(id));
}
