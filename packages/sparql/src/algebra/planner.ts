import type { Algebra } from "@traqula/algebra-transformations-1-1";
import { XSD } from "@tyto/datatypes";
import { DataFactory } from "rdf-data-factory";
import { basicMatcher } from "../graph/basic.ts";
import type { EntailedGraph, Restriction } from "../graph/entailed.ts";
import { areSame, mapBatches, type Solution, type Solutions } from "../solutions.ts";
import type { Computation, Surroundings } from "./comunica.ts";
import * as plans from "./plan.ts";
import { type Plan, type Sieve, UNSEEDED } from "./plan.ts";
import { restrictionsOf } from "./ranges.ts";
import { isTerm, nameOf, nodeOf, variablesWithin } from "./terms.ts";

type Operation = Algebra.Operation;
type Basic = Algebra.Bgp | Algebra.Path;

const isBasic = (operation: Operation): operation is Basic => operation.type === "bgp" || operation.type === "path";

/**
 * Turns the algebra into plans. Comunica evaluates all that has an expression in it: filters, bindings, aggregates and
 * order. Joins are made here, a batch at a time, because its own would ask the engine once for each row.
 */
export class Planner {
  private hidden = 0;

  constructor(
    private readonly graph: EntailedGraph,
    private readonly surroundings: Surroundings,
  ) {}

  /** @param restrictions Those of the filters above, which a solution of this operation will have to pass as it is. */
  async plan(operation: Operation, restrictions: readonly Restriction[] = []): Promise<Plan> {
    const { limits } = this.surroundings;
    switch (operation.type) {
      case "bgp":
      case "path":
        return this.basic([operation], restrictions);
      case "values":
        return plans.table(operation.variables.map(nameOf), operation.bindings.map(solutionOf), limits);
      case "join":
        return this.join(operation.input, restrictions);
      case "union":
        return plans.union(await this.each(operation.input, restrictions));
      case "leftjoin":
        return this.leftJoin(operation, restrictions);
      case "minus":
        return plans.minus(await this.plan(operation.input[0], restrictions), await this.plan(operation.input[1]));
      case "filter":
        return this.filter(operation, restrictions);
      case "extend":
        return this.extend(operation, restrictions);
      case "group": {
        const variables = [...operation.variables, ...operation.aggregates.map(({ variable }) => variable)].map(nameOf);
        return this.modifier(operation, variables, (input) => this.computation(operation, input.variables));
      }
      case "orderby":
        return this.modifier(operation, undefined, (input) => this.computation(operation, input.variables));
      case "project": {
        const variables = operation.variables.map(nameOf);
        return this.modifier(operation, variables, () => (solutions) => plans.project(solutions, variables));
      }
      case "distinct":
      case "reduced":
        return this.modifier(operation, undefined, (input) => (all) => plans.distinct(all, input.variables));
      case "slice":
        return this.modifier(operation, undefined, () => (all) => plans.slice(all, operation.start, operation.length));
      default:
        throw new Error(`no plan for the operator ${operation.type}`);
    }
  }

  private async each(operations: readonly Operation[], restrictions: readonly Restriction[]): Promise<Plan[]> {
    const planned: Plan[] = [];
    for (const operation of operations) planned.push(await this.plan(operation, restrictions));
    return planned;
  }

  private async basic(operations: readonly Basic[], restrictions: readonly Restriction[]): Promise<Plan> {
    const { limits } = this.surroundings;
    const { variables, matcher } = await basicMatcher(operations, restrictions, this.graph, limits);
    return plans.matching(variables, matcher, limits);
  }

  /** VALUES go first, to narrow the rest. The triple patterns go together, where the first of them stands. */
  private async join(operations: readonly Operation[], restrictions: readonly Restriction[]): Promise<Plan> {
    const flat = (each: Operation): Operation[] => (each.type === "join" ? each.input.flatMap(flat) : [each]);
    const parts = operations.flatMap(flat).sort((a, b) => Number(b.type === "values") - Number(a.type === "values"));
    const others = parts.filter((part) => !isBasic(part));
    const planned = await this.each(others, restrictions);
    const basic = await this.basic(parts.filter(isBasic), restrictions);
    if (others.length < parts.length || others.length === 0) planned.splice(parts.findIndex(isBasic), 0, basic);
    return planned.reduce((left, right) => plans.join(left, right, this.surroundings.limits));
  }

  private async leftJoin({ input, expression }: Algebra.LeftJoin, restrictions: readonly Restriction[]): Promise<Plan> {
    const left = await this.plan(input[0], restrictions);
    const right = await this.plan(input[1], expression && restrictionsOf(expression));
    const filter = { type: "filter", input: input[1], expression } as Algebra.Filter;
    const sieve: Sieve = expression
      ? await this.computation(filter, [...left.variables, ...right.variables])
      : (solutions) => solutions;
    return plans.leftJoin(left, right, sieve, this.freshVariable(), this.surroundings.limits);
  }

  private async filter(operation: Algebra.Filter, restrictions: readonly Restriction[]): Promise<Plan> {
    const input = await this.plan(operation.input, [...restrictions, ...restrictionsOf(operation.expression)]);
    const sieve = await this.computation(operation, input.variables);
    // Triple patterns bind all their variables, so a filter on those alone cannot tell a seed from a match.
    const isTransparent =
      isBasic(operation.input) && variablesWithin(operation.expression).every((name) => input.variables.includes(name));
    return { variables: input.variables, isTransparent, run: (seeds) => sieve(input.run(seeds)) };
  }

  private async extend(operation: Algebra.Extend, restrictions: readonly Restriction[]): Promise<Plan> {
    const input = await this.plan(operation.input, restrictions);
    // Within EXISTS the variable may have a value already, so the new one is made under another name.
    const [name, made] = [nameOf(operation.variable), this.freshVariable()];
    const compute = await this.computation({ ...operation, variable: variableFor(made) }, input.variables);
    const settle = ({ [made]: value, ...solution }: Solution): Solution[] => {
      if (value === undefined) return [solution];
      return areSame(solution[name] ?? value, value) ? [{ [name]: value, ...solution }] : [];
    };
    return {
      variables: [...input.variables, name],
      isTransparent: false,
      run: (seeds) => mapBatches(compute(input.run(seeds)), (batch) => batch.flatMap(settle)),
    };
  }

  /** An operator over all the solutions of its input. Without `variables`, it has those of the input. */
  private async modifier(
    operation: { readonly input: Operation },
    variables: readonly string[] | undefined,
    sieveFor: (input: Plan) => Sieve | Promise<Sieve>,
  ): Promise<Plan> {
    const input = await this.plan(operation.input);
    const sieve = await sieveFor(input);
    return plans.closed(variables ?? input.variables, () => sieve(input.run(UNSEEDED)), this.surroundings.limits);
  }

  /** Each EXISTS is decided beforehand, and Comunica finds the verdict in a variable. */
  private async computation(operator: Computation, variables: readonly string[]): Promise<Sieve> {
    const { compute } = await import("./comunica.ts");
    const tests: { name: string; test: Algebra.ExistenceExpression }[] = [];
    const rewritten = replaceTests({ ...operator, input: undefined }, (test) => {
      const name = this.freshVariable();
      tests.push({ name, test });
      return { type: "expression", subType: "term", term: variableFor(name) };
    }) as Computation;
    const patterns = await this.each(
      tests.map(({ test }) => test.input),
      [],
    );

    const decide = async (batch: readonly Solution[]): Promise<readonly Solution[]> => {
      let decided = batch;
      for (const [index, { name, test }] of tests.entries()) {
        const positions = await plans.witnessed(patterns[index], batch, name);
        decided = decided.map((each, at) => ({
          ...each,
          [name]: `"${positions.has(at) !== test.not}"^^${XSD}boolean`,
        }));
      }
      return decided;
    };
    const visible = [...new Set(variables)];
    return (solutions: Solutions) => compute(rewritten, mapBatches(solutions, decide), visible, this.surroundings);
  }

  private freshVariable(): string {
    return `?#${this.hidden++}`;
  }
}

const terms = new DataFactory();
const variableFor = (name: string): Algebra.Extend["variable"] => terms.variable(name.slice(1));

function solutionOf(row: Algebra.Values["bindings"][number]): Solution {
  return Object.fromEntries(Object.entries(row).map(([name, term]) => [`?${name}`, nodeOf(term)]));
}

function replaceTests(part: unknown, replace: (test: Algebra.ExistenceExpression) => object): unknown {
  if (typeof part !== "object" || part === null || isTerm(part)) return part;
  if (Array.isArray(part)) return part.map((item) => replaceTests(item, replace));
  if ("subType" in part && part.subType === "existence") return replace(part as Algebra.ExistenceExpression);
  return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, replaceTests(value, replace)]));
}
