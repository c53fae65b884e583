import type { AtMostRule, BodyAtom, Rule, Term } from "../model.ts";
import { termsOf } from "../terms.ts";
import type { Ranges } from "./ranges.ts";
import { atomOf, type Symbols, stringOf } from "./symbols.ts";
import { needsTable, type ValueFlow } from "./value-flow.ts";

/** What an atom adds to the two sides of clingo's rule. A test often changes sides. */
interface Sides {
  readonly head?: readonly string[];
  readonly body?: readonly string[];
}

/** Translates rules into clingo's, each with the tables of its tests. */
export class RuleTranslator {
  readonly lines: string[] = [];
  #tables = 0;

  constructor(
    private readonly symbols: Symbols,
    private readonly ranges: Ranges,
    private readonly flow: ValueFlow,
  ) {}

  rule(rule: Rule): void {
    const variables = new Map<string, string>();
    const write = (term: Term): string => {
      if (term.kind === "literal") return this.symbols.value(term.literal);
      if (term.kind === "individual") return stringOf(term.name);
      const variable = variables.get(term.name) ?? `X${variables.size}`;
      variables.set(term.name, variable);
      return variable;
    };
    const sides = [
      ...rule.body.map((atom) => this.#inBody(rule, atom, termsOf(atom).map(write))),
      ...rule.head.map((atom) => this.#inHead(rule, atom, termsOf(atom).map(write))),
    ];
    const head = sides.flatMap((side) => side.head ?? []).join(" | ");
    const body = sides.flatMap((side) => side.body ?? []).join(", ");
    this.lines.push(`${head || "#false"}${body && ` :- ${body}`}.`);
  }

  /**
   * Past a limit of one, the neighbours may be merged freely, and the classes of equals are counted. That adds models
   * that are not minimal, which changes no cautious answer, and spares grounding every subset of neighbours.
   */
  atMost({ guard, limit, predicate, inverse }: AtMostRule): void {
    const symbol = this.symbols.predicate(predicate, 2);
    const to = (y: string): string => atomOf(symbol, inverse ? [y, "X"] : ["X", y]);
    const scope = guard === undefined ? "" : `${this.symbols.predicate(guard, 1)}(X), `;
    const pair = `${scope}${to("Y")}, ${to("Z")}, Y < Z`;
    if (limit <= 1) {
      this.lines.push(limit === 0 ? `:- ${scope}${to("Y")}.` : `eq(Y,Z) :- ${pair}.`);
      return;
    }
    // clingo's integers have 32 bits.
    const count = `#count { Y : ${to("Y")}, not alias(Y) } > ${Math.min(limit, 2 ** 31 - 2)}`;
    this.lines.push(`{ eq(Y,Z) } :- ${pair}.`, `:- ${scope}${to("_")}, ${count}.`);
  }

  #inBody(rule: Rule, atom: BodyAtom, terms: string[]): Sides {
    if (atom.kind !== "compare" || needsTable(atom)) return { body: [this.#atom(rule, atom, terms)] };
    const values = terms.map((term) => `value(${term})`);
    const equal = atomOf("eq", terms);
    return atom.comparison === "=" ? { body: [...values, equal] } : { head: [equal], body: values };
  }

  #inHead(rule: Rule, atom: BodyAtom, terms: string[]): Sides {
    const written = this.#atom(rule, atom, terms);
    if (atom.kind === "range") return { body: [`not ${written}`, `not may_${written}`] };
    if (!needsTable(atom)) return { head: [written] };
    // An unknown gets here only as another name of a known value, whose own instance of the rule decides.
    return { body: [`not ${written}`, ...terms.map((term) => `not unknown(${term})`)] };
  }

  #atom(rule: Rule, atom: BodyAtom, terms: string[]): string {
    if (atom.kind === "predicate") return atomOf(this.symbols.predicate(atom.predicate, terms.length), terms);
    if (atom.kind === "equal") return atomOf("eq", terms);
    if (atom.kind === "named") return atomOf("written", terms);
    if (atom.kind === "unnamed") return `not ${atomOf("root", terms)}`;
    if (atom.kind === "range") return `in(${this.ranges.numberOf(atom.range)},${terms[0]})`;
    if (atom.kind === "compare" && !needsTable(atom)) return atomOf(atom.comparison === "=" ? "same" : "apart", terms);
    const table = `test${this.#tables++}`;
    this.lines.push(`#defined ${table}/${terms.length}.`);
    for (const row of this.flow.table(rule, atom)) this.lines.push(`${atomOf(table, row)}.`);
    return atomOf(table, terms);
  }
}
