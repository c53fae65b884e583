import type { DataRange } from "@tyto/datatypes";
import { type BodyAtom, DIFFERENT_FROM, type Node, SAME_AS } from "@tyto/dlp";
import { type Evaluator, match, type Reasoner, type Theory } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { isLiteral } from "@tyto/results";
import { variablesAmong } from "../algebra/parts.ts";
import { bodyOf, termFor } from "../facts.ts";
import { isVariable, type PatternTerm, type TriplePattern } from "../plain.ts";
import type { Matcher, Solution } from "../solutions.ts";
import { lookUp, type Relation } from "./lookup.ts";

/** A variable, and a set outside which its values are of no use. */
export type Restriction = readonly [variable: string, range: DataRange];

/** What the rest of a query asks of some patterns. */
export interface Demand {
  readonly restrictions: readonly Restriction[];
  /** Any other variable only multiplies the solutions, and its values are not fetched. */
  isWanted(variable: string): boolean;
}

const ALL: Demand = { restrictions: [], isWanted: () => true };

/** About as many stored facts are read in the time that one more query to the engine takes. */
const FACTS_PER_QUERY = 2000;
const PATIENCE = { least: 16, most: 512 };

/** The certain facts under one theory, as solutions of patterns whose names are resolved. */
export class Facts {
  private readonly patience: number;
  private readonly evaluator: Evaluator;
  private readonly individuals = new Map<Node, boolean>();

  /** Throws if the knowledge base is inconsistent. */
  constructor(
    private readonly reasoner: Reasoner,
    private readonly limits: Limits,
    theory?: Theory,
  ) {
    this.evaluator = reasoner.consistent(limits, theory);
    const stored = reasoner.data.predicates().reduce((sum, { count }) => sum + count, 0);
    this.patience = Math.min(PATIENCE.most, Math.max(PATIENCE.least, stored / FACTS_PER_QUERY));
  }

  /** Patterns that the engine answers as one. */
  conjunction(patterns: readonly TriplePattern[], demand: Demand = ALL): Matcher {
    const solve = (fixed: Solution): Iterable<Solution> => this.solve(patterns, fixed, demand);
    return this.lookUp({ variables: variablesAmong(patterns.flat()), solve });
  }

  lookUp(relation: Relation): Matcher {
    return lookUp(relation, this.patience);
  }

  *solve(
    general: readonly TriplePattern[],
    fixed: Solution = {},
    { restrictions, isWanted }: Demand = ALL,
  ): Iterable<Solution> {
    const { reasoner, limits, evaluator } = this;
    const patterns = general.map((pattern) => substitute(pattern, fixed));
    const individuals = patterns.flatMap(([subject, predicate, object]) =>
      predicate === SAME_AS || predicate === DIFFERENT_FROM ? [subject, object] : [],
    );
    if (![...individuals, ...patterns.map(([subject]) => subject)].every((term) => this.mayBeIndividual(term))) return;
    const variables = variablesAmong(patterns.flat());
    const isValue = (name: string): boolean => variables.includes(name) && !individuals.includes(name);
    const body: BodyAtom[] = [
      ...bodyOf(patterns),
      ...restrictions
        .filter(([name]) => isValue(name))
        .map(([name, range]) => ({ kind: "range", term: termFor(name), range }) as const),
    ];
    const columns = variables.filter(isWanted);
    const query = { variables: columns.map((name) => name.slice(1)), body };
    for (const rows of match(reasoner, query, limits, { evaluator, repeats: columns.length < variables.length })) {
      for (const row of rows) {
        const solution: Record<string, Node> = {};
        for (let at = 0; at < row.length; at++) solution[columns[at]] = row[at];
        yield solution;
      }
    }
  }

  /** The engine would take any constant for an individual, and it may have come from anywhere in the query. */
  mayBeIndividual(term: PatternTerm): boolean {
    if (isVariable(term)) return true;
    const known = this.individuals.get(term) ?? (!isLiteral(term) && this.reasoner.vocabulary.hasIndividual(term));
    this.individuals.set(term, known);
    return known;
  }
}

export function substitute([subject, predicate, object]: TriplePattern, solution: Solution): TriplePattern {
  const bound = (term: PatternTerm): PatternTerm => (isVariable(term) ? (solution[term] ?? term) : term);
  return [bound(subject), bound(predicate), bound(object)];
}
