import { decodeLiteral, holds, parseValue, type Value, valueSet, XSD } from "@tyto/datatypes";
import {
  type BodyAtom,
  DIFFERENT_FROM,
  DIFFERENT_IN,
  HU,
  type Node,
  type Rule,
  SAME_AS,
  type Term,
  termsOf,
  variablesOf,
} from "@tyto/dlp";
import { short } from "../../../dlp/src/testing/source.ts";
import type { Query } from "../index.ts";
import { type GroundRule, Models } from "./models.ts";
import { nodeOf, type Problem } from "./problem.ts";

/*
 * The meaning of a program, with no cleverness: every rule is grounded over the whole universe, and equality is a
 * congruence by its axioms. Variables named `V` and `W` stand for values, and the others for individuals.
 */

/** Each range of the random programs holds infinitely many values that are like one of these, or none. */
const SAMPLES = [...[0, 1, 2, 3].map((n) => `"${n}"^^${XSD}integer`), '"text"'];
const TRUE = "true";

const isLiteral = (node: Node): boolean => node[0] === '"';
const isValueVariable = (name: string): boolean => name === "V" || name === "W";
const parsed = (node: Node): Value => parseValue(decodeLiteral(node)) as Value;
const fact = (predicate: string, ...nodes: Node[]): string => `${predicate} ${nodes.join(" ")}`;
const equal = (one: Node, other: Node): string => (one === other ? TRUE : fact("=", ...[one, other].sort()));
const isInequality = (atom: BodyAtom): boolean => atom.kind === "predicate" && atom.predicate === DIFFERENT_FROM;

function product<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}

function subsets<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

/** An atom as a disjunction of ground atoms; `negated` if it is that disjunction's negation. */
function meaning(atom: BodyAtom, nodes: Node[]): { any: string[]; negated?: boolean } {
  const [one, other] = nodes;
  const truth = (value: boolean) => ({ any: value ? [TRUE] : [] });
  if (atom.kind === "named") return truth(one.startsWith("http"));
  if (atom.kind === "equal") return { any: [equal(one, other)] };
  if (atom.kind === "predicate") return atom.predicate === HU ? truth(true) : { any: [fact(atom.predicate, ...nodes)] };
  if (atom.kind === "range") {
    const inside = SAMPLES.filter((sample) => valueSet(atom.range).has(parsed(sample)));
    return { any: inside.map((sample) => fact("like", one, sample)) };
  }
  if (atom.kind !== "compare") throw new Error("no built-ins here");
  if (atom.comparison.endsWith("<") || atom.comparison.endsWith("<=")) {
    return truth(holds(atom.comparison, parsed(one), parsed(other)));
  }
  return { any: [equal(one, other)], negated: atom.comparison === "!=" };
}

function* instances({ head, body }: Rule, node: (term: Term) => Node): Generator<GroundRule> {
  const conditions: string[][] = [];
  const conclusions: string[] = [];
  for (const [index, atom] of [...body, ...head].entries()) {
    const nodes = termsOf(atom).map(node);
    const inBody = index < body.length;
    const { any, negated = false } =
      inBody && isInequality(atom) ? { any: [equal(nodes[0], nodes[1])], negated: true } : meaning(atom, nodes);
    if (inBody === negated) conclusions.push(...any);
    else conditions.push(any);
  }
  if (!conclusions.includes(TRUE)) for (const row of product(conditions)) yield { body: row, head: conclusions };
}

export class Naive {
  readonly consistent: boolean;
  private readonly names: Node[];
  private readonly literals: Node[];
  private readonly models: Models;
  private readonly seen: ReadonlySet<string>[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly uniqueNames: boolean,
  ) {
    const { rules, facts } = problem;
    const terms = rules.rules.flatMap(({ head, body }) => [...head, ...body]).flatMap(termsOf);
    const nodes = new Set([
      ...Object.entries(facts).flatMap(([name, rows]) => rows.flatMap((row) => (name === DIFFERENT_IN ? row[0] : row))),
      ...terms.filter(({ kind }) => kind !== "variable").map(nodeOf),
    ]);
    this.names = [...nodes].filter((node) => !isLiteral(node));
    this.literals = [...nodes].filter(isLiteral);
    this.models = new Models(this.ground());
    this.consistent = this.allows({ body: [], head: [TRUE] });
  }

  answer({ variables, body }: Query): string[] {
    const all = variablesOf(body);
    const rows = product(all.map((name) => (isValueVariable(name) ? this.literals : this.names))).filter((row) => {
      const node = (term: Term): Node => (term.kind === "variable" ? row[all.indexOf(term.name)] : nodeOf(term));
      return body.every((atom) =>
        [...instances({ head: [], body: [atom] }, node)].some((denial) => !this.allows(denial)),
      );
    });
    return [...new Set(rows.map((row) => variables.map((name) => short(row[all.indexOf(name)])).join(" ")))].sort();
  }

  private allows(rule: GroundRule): boolean {
    const meets = (model: ReadonlySet<string>): boolean =>
      rule.head.some((atom) => model.has(atom)) || !rule.body.every((atom) => model.has(atom));
    if (this.seen.some(meets)) return true;
    const model = this.models.first(rule);
    if (model) this.seen.push(model);
    return model !== undefined;
  }

  private *ground(): Generator<GroundRule> {
    const { rules, facts } = this.problem;
    const given = (...head: string[]): GroundRule => ({ body: [], head });
    const denied = (...body: string[]): GroundRule => ({ body, head: [] });
    // No domain is empty. If there is an individual, another adds nothing that a query can see.
    const roots = this.names.length > 0 ? this.names : ["_:someone"];
    const [individuals, values] = [[...roots], [...this.literals]];
    const signatures = new Map([[DIFFERENT_FROM, [individuals, individuals]]]);

    yield given(TRUE);
    for (const { predicate, sort } of rules.successors) {
      const made = sort === "value" ? values : individuals;
      signatures.set(predicate, [individuals, made]);
      for (const root of roots) {
        made.push(`${predicate}(${root})`);
        yield given(fact(predicate, root, `${predicate}(${root})`));
      }
    }
    const domainOf = (term: Term): Node[] =>
      term.kind === "literal" || (term.kind === "variable" && isValueVariable(term.name)) ? values : individuals;

    for (const [name, rows] of Object.entries(facts)) {
      if (name === SAME_AS) for (const [one, other] of rows) yield given(equal(one, other));
      if (name === DIFFERENT_IN) {
        for (const [one, other] of subsets(rows, 2)) {
          if (one[1] === other[1] && one[0] !== other[0]) yield denied(equal(one[0], other[0]));
        }
      }
      if (name === SAME_AS || name === DIFFERENT_IN || name === HU) continue;
      signatures.set(
        name,
        rows[0].map((node) => (isLiteral(node) ? values : individuals)),
      );
      for (const row of rows) yield given(fact(name, ...row));
    }

    for (const rule of rules.rules) {
      const all = variablesOf([...rule.body, ...rule.head]);
      for (const atom of rule.head) {
        if (atom.kind === "predicate" && atom.predicate !== HU)
          signatures.set(atom.predicate, atom.terms.map(domainOf));
      }
      for (const row of product(all.map((name) => domainOf({ kind: "variable", name })))) {
        yield* instances(rule, (term) => (term.kind === "variable" ? row[all.indexOf(term.name)] : nodeOf(term)));
      }
    }

    for (const { guard, limit, predicate, inverse } of rules.atMost) {
      const neighbours = signatures.get(predicate)?.[inverse ? 0 : 1] ?? [];
      for (const [[x], some] of product<Node[]>([individuals.map((x) => [x]), subsets(neighbours, limit + 1)])) {
        const edges = some.map((y) => (inverse ? fact(predicate, y, x) : fact(predicate, x, y)));
        const head = subsets(some, 2).map(([one, other]) => equal(one, other));
        yield { body: guard ? [fact(guard, x), ...edges] : edges, head };
      }
    }

    for (const value of values) {
      const likes = SAMPLES.map((sample) => fact("like", value, sample));
      yield isLiteral(value) ? given(fact("like", value, value)) : given(...likes);
      for (const two of subsets(likes, 2)) yield denied(...two);
    }
    const apart = [this.literals, this.uniqueNames ? roots.filter((node) => node.startsWith("http")) : []];
    for (const [one, other] of apart.flatMap((nodes) => subsets(nodes, 2))) yield denied(equal(one, other));
    for (const one of individuals) yield denied(fact(DIFFERENT_FROM, one, one));
    yield* equalityAxioms([individuals, values], signatures);
  }
}

function* equalityAxioms(sorts: Node[][], signatures: ReadonlyMap<string, Node[][]>): Generator<GroundRule> {
  for (const [x, y, z] of sorts.flatMap((sort) => product([sort, sort, sort]))) {
    if (x < z && y !== x && y !== z) yield { body: [equal(x, y), equal(y, z)], head: [equal(x, z)] };
  }
  for (const [predicate, domains] of [...signatures, ["like", [sorts[1], SAMPLES]] as const]) {
    for (const row of product(domains)) {
      for (const [column, domain] of domains.entries()) {
        for (const other of domain === SAMPLES ? [] : domain) {
          if (other === row[column]) continue;
          const head = [fact(predicate, ...row.with(column, other))];
          yield { body: [fact(predicate, ...row), equal(row[column], other)], head };
        }
      }
    }
  }
}
