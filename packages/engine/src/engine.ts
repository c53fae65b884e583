import { encodeLiteral } from "@tyto/datatypes";
import {
  type BodyAtom,
  DIFFERENT_FROM,
  type Difference,
  type FactSource,
  HU,
  type Id,
  joinRules,
  type Node,
  once,
  type PredicateAtom,
  type Rule,
  type RuleSet,
  SAME_AS,
  type Term,
} from "@tyto/dlp";
import { type Answers, columnOf, keepRows, NO_ANSWERS, project } from "./answers.ts";
import { checkAll, checkShare } from "./check/first.ts";
import { IncrementalCheck } from "./check/incremental.ts";
import { type Certificate, type Verdict, verdictOf } from "./check/verdict.ts";
import { mergedSource } from "./equality/merged-source.ts";
import { Hidden } from "./hidden.ts";
import { isLocal } from "./locality.ts";
import { isInequality } from "./program/translate.ts";
import type { Table } from "./session.ts";
import { type Cases, type SessionOptions, Sessions } from "./sessions.ts";
import { idsIn, isIn, isLarge, type Slice } from "./slices.ts";
import type { Statistics } from "./statistics.ts";
import { speaksOfEveryone, strangersIn } from "./strangers.ts";
import type { Told } from "./told.ts";
import { hasNested } from "./unfold/frontier.ts";
import { Universe } from "./universe.ts";

export interface EngineOptions extends SessionOptions {
  /** From an earlier check of the same rules, and of the same facts but for `since`. */
  readonly certificate?: Certificate;
  /** How the facts have changed since the certificate. */
  readonly since?: Difference;
  /** Skips the check, unless the rules can equate individuals: then it is the check that finds out which. */
  readonly assumeConsistent?: boolean;
}

export interface Query {
  readonly variables: readonly string[];
  readonly body: readonly BodyAtom[];
}

const individual = (term: Term): PredicateAtom => ({ kind: "predicate", predicate: HU, terms: [term] });

/** Cautious reasoning with a disjunctive program over a source of facts. */
export class Engine {
  private readonly sessions: Sessions;
  private readonly hidden: Hidden;
  private readonly speaksOfEveryone = once(() => speaksOfEveryone(this.rules));
  private verdict: Verdict | undefined;

  constructor(
    private readonly rules: RuleSet,
    private readonly source: FactSource,
    private readonly options: EngineOptions = {},
  ) {
    this.sessions = new Sessions(rules, source, options);
    this.hidden = new Hidden(source);
  }

  get statistics(): Statistics {
    return this.sessions.statistics;
  }

  /** What it has come to need, for an engine that is `similar`. */
  get setUp(): SessionOptions["similar"] {
    return { cases: this.sessions.cases, statements: this.sessions.frontier.statements };
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    return this.source.nodesOf(ids);
  }

  check(): Verdict {
    const { certificate, since, assumeConsistent = false } = this.options;
    this.verdict ??= (certificate && this.resume(certificate, since)) ?? checkAll(this.sessions, assumeConsistent);
    return this.verdict;
  }

  /** A share of the check, which goes on from the merges of the certificate. Nothing, if it cannot be shared. */
  checkShare(share: Slice): Verdict | undefined {
    this.sessions.merges = this.options.certificate?.merges.copy() ?? this.sessions.merges;
    return checkShare(this.sessions, share);
  }

  /**
   * The certain answers, or one slice of them. The facts must be consistent. Slices are cut on the first variable: they
   * are disjoint, and together they are the whole, whichever processes answer them.
   */
  answer(query: Query, slice?: Slice): Answers {
    const verdict = this.check();
    if (!verdict.consistent) throw new Error("an inconsistent knowledge base has no answers to list");
    const { rules, source } = this;
    const plain = query.body.every(
      (part) => part.kind === "predicate" && ![HU, SAME_AS, DIFFERENT_FROM].includes(part.predicate),
    );
    const strangers = this.speaksOfEveryone() || !plain ? strangersIn(query.body, rules, source) : [];
    if (strangers.length === 0) return this.evaluate(query, [], slice);

    // What holds of everything holds of a stranger, but must not stay behind for later queries to find.
    const facts = strangers.map((name): Rule => ({ head: [individual({ kind: "individual", name })], body: [] }));
    const certificate =
      isLocal(rules) && !hasNested(rules) && verdict.certificate.cases.length === 0 ? verdict.certificate : undefined;
    const wider = joinRules([rules, { rules: facts, atMost: [], successors: [] }]);
    const aside = new Engine(wider, source, { ...this.options, certificate, since: undefined });
    const answers = aside.check().consistent ? aside.evaluate(query, strangers, slice) : NO_ANSWERS;
    this.sessions.add(aside.statistics);
    return answers;
  }

  /** The same, or nothing if the query is so broad that it had better be answered slice by slice. */
  answerIfNarrow(query: Query, slice?: Slice): Answers | undefined {
    const { magicSets = true, sliceFacts } = this.options;
    const isDivisible = magicSets && query.variables.length > 0 && isLarge(this.source, sliceFacts);
    this.check();
    return isDivisible ? this.sessions.ifSmall(() => this.answer(query, slice)) : this.answer(query, slice);
  }

  /**
   * The bindings under which a query holds in each model where its first variable is not in a class; and the terms that
   * are in that class in every model.
   */
  answerUnless({ variables, body }: Query, exception: string): { rows: Int32Array; excepted: Int32Array } {
    if (!this.check().consistent) throw new Error("an inconsistent knowledge base has no answers to list");
    return this.sessions.ask((session) => {
      // The search for those models comes first, since it may have to admit more than the upper bound has.
      const excepted = session.answer([
        { kind: "predicate", predicate: exception, terms: [{ kind: "variable", name: "X" }] },
      ]);
      const table = session.answer(body, undefined, exception);
      const { rows } = table ? project(table, variables, this.sessions.merges, undefined) : NO_ANSWERS;
      return { rows, excepted: excepted?.rows ?? NO_ANSWERS.rows };
    });
  }

  /** Adds a fact that must not bear on the verdict. */
  tell(fact: Told): void {
    this.sessions.tell(fact);
  }

  /** Lets go of all that earlier queries have left in memory. */
  forget(): void {
    this.sessions.restart();
  }

  private evaluate({ variables, body }: Query, strangers: readonly Node[], slice?: Slice): Answers {
    const inequalities = body.filter(isInequality);
    const individuals = inequalities.flatMap(({ terms }) => terms.map(individual));
    const positive = [...body.filter((part) => !isInequality(part)), ...individuals];
    const [variable] = variables;
    const { merges } = this.sessions;
    if (variable === undefined && slice?.from) return NO_ANSWERS;
    const ids = slice && variable !== undefined ? idsIn(slice, this.source) : undefined;
    let table = this.sessions.ask((session) => session.answer(positive, ids && { variable, ids }));
    if (!table) return NO_ANSWERS;
    if (ids) {
      const column = columnOf(table, variable);
      table = keepRows(table, (row) => column[row] >= ids.from && column[row] < ids.to);
    }
    for (const { terms } of inequalities) table = this.keepDifferent(table, terms);
    const answers = project(table, variables, merges, this.hidden.among(table.rows, merges, strangers));
    if (!slice || ids || variable === undefined) return answers;
    const projected = { ...answers, columns: variables };
    const nodes = this.nodesOf(columnOf(projected, variable));
    return keepRows(projected, (row) => isIn(slice, nodes[row]));
  }

  /** Nothing, if the certificate is of no use. */
  private resume({ merges, cases, statements = [] }: Certificate, since: Difference | undefined): Verdict | undefined {
    const { sessions } = this;
    const isChanged = !!since && since.added.length + since.removed.length > 0;
    if (!runForwards(cases, new Universe(mergedSource(this.source, merges)))) return undefined;
    sessions.merges = isChanged ? merges.copy() : merges;
    sessions.cases = cases;
    sessions.frontier.add(statements);
    return isChanged ? new IncrementalCheck(sessions, since).run() : verdictOf(sessions, []);
  }

  private keepDifferent(table: Table, terms: readonly Term[]): Table {
    const { columns, count, rows } = table;
    const row = (index: number): Int32Array => rows.subarray(index * columns.length, (index + 1) * columns.length);
    const [left, right] = terms.map((term): ((index: number) => Id) => {
      if (term.kind === "variable") return (index) => row(index)[columns.indexOf(term.name)];
      const id = this.sessions.merges.find(
        this.source.idOf(term.kind === "literal" ? encodeLiteral(term.literal) : term.name),
      );
      return () => id;
    });
    const all = Array.from({ length: count }, (_, index) => index);
    const different = this.sessions.ask((session) =>
      session.areDifferent(all.map((index) => [left(index), right(index)])),
    );
    return keepRows(table, (index) => different[index]);
  }
}

/** If the ids are in another order than they were, some merge would run the wrong way. */
function runForwards(cases: Cases, universe: Universe): boolean {
  return cases.every(([from, to]) => universe.isLater(universe.idOf(from), universe.idOf(to)));
}
