import { DIFFERENT_IN, type Difference, type FactRows, type Id, type Node, SAME_AS } from "@tyto/dlp";
import { catalogueOf } from "../catalogue.ts";
import { addCertainMerges } from "../equality/certain.ts";
import { forbiddenMerges, pairsIn } from "../equality/distinctness.ts";
import { leadersIn, mergedSource } from "../equality/merged-source.ts";
import type { Merges } from "../equality/merges.ts";
import { mayEquate } from "../program/equality.ts";
import type { Program } from "../program/program.ts";
import { bodyOf, isConstraining } from "../program/rule.ts";
import type { Session } from "../session.ts";
import type { Cases, Sessions } from "../sessions.ts";
import { individualsIn } from "../strangers.ts";
import { hasNested } from "../unfold/frontier.ts";
import { isIndividual, ownerNamed } from "../universe.ts";
import { countOf, earlierSource } from "./earlier.ts";
import { doubtsAfter } from "./removal.ts";
import { Spread } from "./spread.ts";
import { type Verdict, verdictOf } from "./verdict.ts";

/** Each round of merges starts the work again. A longer cascade is left to a whole check, which takes it in one. */
const MOST_ROUNDS = 16;

const rowsOf = (facts: readonly FactRows[], predicate: string): Int32Array[] =>
  facts.filter(({ name, arity }) => name === predicate && arity === 2).map(({ rows }) => rows);

/**
 * The check after a change, given that the facts had a model before it, with the merges and cases of `sessions`.
 *
 * That model still satisfies every instance but those with a premise that the change has made true, so each minimal
 * unsatisfiable set holds one of these, and the paths of alternating polarity from there lead to the rest of it.
 */
export class IncrementalCheck {
  private readonly constants: readonly Id[];
  /** The individuals of which the old model is no longer trusted to say anything. */
  private readonly renewed = new Set<Id>();

  constructor(
    private readonly sessions: Sessions,
    private readonly difference: Difference,
  ) {
    this.constants = individualsIn(sessions.rules).map((name) => sessions.source.idOf(name));
  }

  /** Nothing, if the change reaches so far that a whole check is the better way. */
  run(): Verdict | undefined {
    const { sessions, difference } = this;
    if (hasNested(sessions.rules)) return undefined;
    if (difference.removed.length > 0 && !this.takeBack()) return undefined;
    if (difference.added.length === 0 && this.renewed.size === 0 && !this.mayNeedCases())
      return verdictOf(sessions, []);
    sessions.isPartial = true;
    try {
      return sessions.ifSmall(() => this.extend());
    } finally {
      sessions.isPartial = false;
    }
  }

  private mayNeedCases(): boolean {
    return mayEquate(this.sessions.rules);
  }

  /** Undoes the merges and cases that may have rested on removed facts. */
  private takeBack(): boolean {
    const { sessions, difference, constants } = this;
    const { merges, cases } = sessions;
    if (!this.mayNeedCases() && rowsOf(difference.removed, SAME_AS).length === 0) return true;

    // An individual may have lost its last fact, and a case must not keep it in being.
    const inCases = new Set(cases.flat().map((name) => this.ownerOf(name)));
    for (const id of constants) inCases.delete(merges.find(id));
    const mentioned = inCases.size > 0 ? difference.removed.flatMap(({ rows }) => [...rows]) : [];
    const leaving = mentioned.map((id) => merges.find(id)).filter((id) => inCases.has(id));
    const doubts = doubtsAfter(difference, sessions, leaving, constants);
    if (!doubts) return false;

    this.dropCases(doubts.undone);
    for (const leader of doubts.undone) {
      for (const member of merges.members(leader)) this.renewed.add(member);
      merges.dissolve(leader);
    }
    for (const id of doubts.unsettled) for (const member of merges.members(id)) this.renewed.add(member);
    return true;
  }

  private extend(): Verdict | undefined {
    const { sessions, difference, constants, renewed } = this;
    const { merges, source, options } = sessions;
    const before = merges.copy();
    const restated = rowsOf(difference.added, SAME_AS);
    const sameAs = catalogueOf(source).find(SAME_AS, 2);
    if (sameAs && renewed.size > 0) restated.push(...source.probe(sameAs, 0, Int32Array.from(renewed).sort()));
    for (const pair of pairsIn(restated)) if (pair.every(isIndividual)) merges.union(...pair);

    for (let round = 0; round < MOST_ROUNDS; round++) {
      const joining = [...pairsIn(rowsOf(difference.added, DIFFERENT_IN))].map(([member]) => member);
      const clashes = forbiddenMerges(merges, source, options.uniqueNames ?? false, joining);
      if (clashes.length > 0) return { consistent: false, clashes };
      const moved = [...merges.changedClasses()].flat().filter((id) => merges.find(id) !== before.find(id));
      this.dropCases(moved);
      // A constant is in instances that no fact about it leads to.
      const isDisturbed = (id: Id): boolean => renewed.has(before.find(id)) || merges.find(id) !== before.find(id);
      if (constants.some(isDisturbed)) return undefined;

      sessions.restart(true);
      const outcome = sessions.attempt((session) => {
        if (this.reshapesSuccessors(session.workspace.program)) return "reshaped";
        const spread = this.spreadIn(session, before, moved);
        return addCertainMerges(session.workspace, merges, spread) ? "merged" : session.clashes(spread);
      });
      if (outcome === "reshaped") return undefined;
      if (outcome === "merged") continue;
      sessions.cases = sessions.attempt((session) => session.admitted());
      return verdictOf(sessions, outcome);
    }
    return undefined;
  }

  /** @param moved the individuals that have given way since, so that their facts are new to their leaders */
  private spreadIn(session: Session, before: Merges, moved: readonly Id[]): Spread {
    const { merges, source } = this.sessions;
    const { program, universe } = session.workspace;
    const leadersOf = (rows: Int32Array): Int32Array => leadersIn([rows], merges).next().value;
    const renewed = new Set(leadersOf(Int32Array.from(this.renewed)));
    const baseline = {
      workspace: session.workspaceOver(mergedSource(earlierSource(source, this.difference.added), before)),
      excludes: (id: Id) => renewed.has(universe.ownerOf(id)),
    };
    const constraining = program.rules.filter((rule) => !rule.role && isConstraining(rule));
    const premises = [...constraining.flatMap(({ body }) => body), ...program.atMost.flatMap(bodyOf)];
    const spread = new Spread(
      session.workspace,
      session.source,
      baseline,
      premises.map(({ predicate }) => predicate),
    );
    for (const facts of this.difference.added) spread.fromFacts({ ...facts, rows: leadersOf(facts.rows) });
    spread.fromIndividuals([...renewed]);
    spread.fromIndividuals(moved, source, leadersOf);
    spread.run();
    return spread;
  }

  /**
   * Which `a_f` are made depends on which predicates have facts at all. That matters where the old model may have to
   * rewrite them by cases.
   */
  private reshapesSuccessors({ redirect, atMost }: Program): boolean {
    const { rules, source } = this.sessions;
    const { added, removed } = this.difference;
    const countNow = ({ name, arity }: FactRows): number => catalogueOf(source).find(name, arity)?.count ?? 0;
    return (
      rules.successors.length > 0 &&
      (redirect.derivedBy.some(({ role }) => role === "admissible") ||
        atMost.some(({ guard }) => guard?.predicate.uncertain)) &&
      (added.some((facts) => countNow(facts) === countOf(facts)) || removed.some((facts) => countNow(facts) === 0))
    );
  }

  /** Drops the cases about some individuals. Whatever gave way to one of those has to find its place again. */
  private dropCases(ids: readonly Id[]): void {
    const gone = new Set(ids);
    const kept: Cases[number][] = [];
    for (const names of gone.size > 0 ? this.sessions.cases : []) {
      const [from, to] = names.map((name) => this.ownerOf(name));
      if (gone.has(to)) this.renewed.add(from);
      else if (!gone.has(from)) kept.push(names);
    }
    if (gone.size > 0) this.sessions.cases = kept;
  }

  private ownerOf(name: Node): Id {
    return this.sessions.source.idOf(ownerNamed(name));
  }
}
