import { type Builtin, builtin, holds, type Value } from "@tyto/datatypes";
import { InputError, LimitError } from "@tyto/limits";
import type { BodyAtom, Rule, RuleSet, Term } from "../model.ts";
import { bindersOf } from "../safety.ts";
import { atomsOf, termsOf } from "../terms.ts";
import { writeRule } from "../text/rule-writer.ts";
import type { Symbols } from "./symbols.ts";
import { columnOf, type Universe } from "./universe.ts";

const MAX_ROWS = 2_000_000;

/** The constants of the known values that may stand somewhere, or `"any"` if an unknown value may. */
type Candidates = ReadonlySet<string> | "any";

const NONE: ReadonlySet<string> = new Set();

/** Orders and built-ins, which clingo cannot evaluate. */
export const needsTable = (atom: BodyAtom): boolean =>
  atom.kind === "builtin" || (atom.kind === "compare" && atom.comparison !== "=" && atom.comparison !== "!=");

/** Follows values through the rules, ignoring joins, so that a test is tabulated only for those that can reach it. */
export class ValueFlow {
  readonly #columns: Map<string, Candidates>;
  #rows = 0;

  constructor(
    { rules, successors }: RuleSet,
    universe: Universe,
    private readonly symbols: Symbols,
  ) {
    this.#columns = new Map(universe.stored);
    for (const { predicate, sort } of successors) {
      if (sort === "value") this.#columns.set(columnOf(symbols.predicate(predicate, 2), 1), "any");
    }
    let grew = rules.flatMap(atomsOf).some(needsTable);
    while (grew) grew = rules.filter((rule) => this.#propagate(rule)).length > 0;
  }

  /** The rows of which an atom of `rule` is true. */
  table(rule: Rule, atom: BodyAtom): string[][] {
    const variables = this.#variables(rule);
    const terms = termsOf(atom);
    const test = (args: Value[]): boolean =>
      atom.kind === "compare" ? holds(atom.comparison, args[0], args[1]) : builtinOf(atom).test(args);
    const [first] = terms;
    if (first?.kind === "variable" && bindersOf(rule).get(first.name) === atom) {
      return this.#computed(rule, atom, variables);
    }
    return this.#product(rule, terms, variables).filter((row) => test(this.#values(row)));
  }

  /** Whether some column of the head grew. */
  #propagate(rule: Rule): boolean {
    const variables = this.#variables(rule);
    let grew = false;
    for (const atom of rule.head) {
      if (atom.kind !== "predicate") continue;
      for (const [index, term] of atom.terms.entries()) {
        const column = columnOf(this.symbols.predicate(atom.predicate, atom.terms.length), index);
        const [old, added] = [this.#columns.get(column) ?? NONE, this.#candidates(term, variables)];
        if (old === "any" || (added !== "any" && [...added].every((value) => old.has(value)))) continue;
        this.#columns.set(column, added === "any" ? added : new Set([...old, ...added]));
        grew = true;
      }
    }
    return grew;
  }

  #variables(rule: Rule): Map<string, Candidates> {
    const variables = new Map<string, Candidates>();
    for (const atom of rule.body) {
      if (atom.kind !== "predicate") continue;
      const symbol = this.symbols.predicate(atom.predicate, atom.terms.length);
      for (const [index, term] of atom.terms.entries()) {
        if (term.kind !== "variable") continue;
        const column = symbol === "eq" ? "any" : (this.#columns.get(columnOf(symbol, index)) ?? NONE);
        variables.set(term.name, meet(variables.get(term.name) ?? "any", column));
      }
    }
    for (const [name, atom] of bindersOf(rule)) {
      if (atom.kind === "builtin") {
        variables.set(name, new Set(this.#computed(rule, atom, variables).map(([result]) => result)));
      } else if (atom.kind === "equal") {
        const other = atom.left.kind === "variable" && atom.left.name === name ? atom.right : atom.left;
        variables.set(name, this.#candidates(other, variables));
      }
    }
    return variables;
  }

  #candidates(term: Term, variables: ReadonlyMap<string, Candidates>): Candidates {
    if (term.kind === "variable") return variables.get(term.name) ?? NONE;
    return term.kind === "literal" ? new Set([this.symbols.value(term.literal)]) : NONE;
  }

  #computed(rule: Rule, atom: BodyAtom, variables: ReadonlyMap<string, Candidates>): string[][] {
    const { compute } = builtinOf(atom);
    return this.#product(rule, termsOf(atom).slice(1), variables).flatMap((row) => {
      const result = compute(this.#values(row));
      if (result) this.#spend(rule, result.lexical.length >> 4);
      return result ? [[this.symbols.value(result), ...row]] : [];
    });
  }

  #product(rule: Rule, terms: readonly Term[], variables: ReadonlyMap<string, Candidates>): string[][] {
    let rows: string[][] = [[]];
    for (const term of terms) {
      const candidates = this.#candidates(term, variables);
      if (candidates === "any") {
        throw new InputError(
          `ASP cannot express an order or a built-in on a value that is not known: ${writeRule(rule)}`,
        );
      }
      this.#spend(rule, rows.length * candidates.size);
      rows = rows.flatMap((row) => Array.from(candidates, (value) => [...row, value]));
    }
    return rows;
  }

  #spend(rule: Rule, rows: number): void {
    this.#rows += rows;
    if (this.#rows <= MAX_ROWS) return;
    throw new LimitError(`tables of value tests for ASP need more than ${MAX_ROWS} rows, at ${writeRule(rule)}`);
  }

  #values(row: readonly string[]): Value[] {
    return row.map((constant) => this.symbols.values.get(constant) as Value);
  }
}

function meet(a: Candidates, b: Candidates): Candidates {
  if (a === "any" || b === "any") return a === "any" ? b : a;
  return new Set([...a].filter((value) => b.has(value)));
}

/** The rule has been checked, so the built-in exists. */
const builtinOf = (atom: BodyAtom): Builtin => builtin(atom.kind === "builtin" ? atom.iri : "") as Builtin;
