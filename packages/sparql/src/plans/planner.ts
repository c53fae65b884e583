import { xpath } from "@tyto/datatypes";
import type { Limits } from "@tyto/limits";
import type { Basic, Expression, Operation } from "../algebra/model.ts";
import { partsOf, scopeOf, variablesWithin } from "../algebra/parts.ts";
import { aggregatorOf } from "../expressions/aggregates.ts";
import { BlankNodes } from "../expressions/blank-nodes.ts";
import { compile, type Surroundings } from "../expressions/compile.ts";
import { VOLATILE } from "../expressions/functions.ts";
import { nodeOf, truthOf } from "../expressions/values.ts";
import { basicMatcher } from "../graph/basic.ts";
import type { EntailedGraph } from "../graph/entailed.ts";
import type { Restriction } from "../graph/facts.ts";
import { areSame, mapBatches, type Solution, type Solutions, slice } from "../solutions.ts";
import { distinct, group, project, sort } from "./modifiers.ts";
import * as plans from "./plan.ts";
import { type Plan, type Test, UNSEEDED } from "./plan.ts";
import { choiceIn, restrictionsOf } from "./ranges.ts";

type Of<Kind> = Extract<Operation, { kind: Kind }>;

/** Turns the algebra into plans. All that has to be compiled is compiled here, before the first solution. */
export class Planner {
  private readonly blankNodes = new BlankNodes();
  private readonly now = xpath.dateTimeAt(Date.now());

  constructor(
    private readonly graph: EntailedGraph,
    private readonly exported: ReadonlySet<string>,
    private readonly base: string | undefined,
    private readonly limits: Limits,
  ) {}

  /** @param restrictions Those of the filters above, which a solution of this operation will have to pass as it is. */
  async plan(operation: Operation, restrictions: readonly Restriction[] = []): Promise<Plan> {
    const { limits } = this;
    switch (operation.kind) {
      case "basic":
        return this.basic(operation, [], restrictions);
      case "values":
        return plans.table(operation.solutions, limits);
      case "join": {
        // VALUES come first, to narrow the rest.
        const inputs = operation.inputs.toSorted((a, b) => Number(b.kind === "values") - Number(a.kind === "values"));
        return (await this.each(inputs, restrictions)).reduce((left, right) => plans.join(left, right, limits));
      }
      case "union":
        return plans.union(await this.each(operation.inputs, restrictions));
      case "leftJoin": {
        const { left, right, conditions } = operation;
        const sides = [await this.plan(left, restrictions), await this.plan(right, restrictionsOf(conditions))];
        return plans.leftJoin(sides[0], sides[1], await this.test(conditions), limits);
      }
      case "minus": {
        const { left, right } = operation;
        const shared = scopeOf(left).filter((name) => scopeOf(right).includes(name));
        return plans.minus(await this.plan(left, restrictions), await this.plan(right), shared);
      }
      case "filter":
        return this.filter(operation, [...restrictions, ...restrictionsOf(operation.conditions)]);
      case "extend":
        return this.extend(operation, restrictions);
      default: {
        const input = await this.plan(operation.input);
        const modify = await this.modifier(operation);
        return plans.closed(() => modify(input.run(UNSEEDED)), limits);
      }
    }
  }

  private async each(operations: readonly Operation[], restrictions: readonly Restriction[]): Promise<Plan[]> {
    const planned: Plan[] = [];
    for (const operation of operations) planned.push(await this.plan(operation, restrictions));
    return planned;
  }

  private async basic(
    operation: Basic,
    conditions: readonly Expression[],
    restrictions: readonly Restriction[],
  ): Promise<Plan> {
    const checks = [];
    for (const each of conditions) checks.push({ variables: variablesWithin(each), holds: await this.test([each]) });
    const demand = { restrictions, isWanted: (name: string) => this.exported.has(name) };
    return plans.matching(await basicMatcher(operation, checks, demand, this.graph, this.limits), this.limits);
  }

  private async filter({ input, conditions }: Of<"filter">, restrictions: readonly Restriction[]): Promise<Plan> {
    if (input.kind !== "basic") return plans.filter(await this.plan(input, restrictions), await this.test(conditions));
    // Triple patterns bind all their variables, so a condition on those alone cannot tell a seed from a match. It is
    // checked as soon as they are bound, which may be long before a cross product.
    const scope = scopeOf(input);
    const isInner = (condition: Expression): boolean =>
      variablesWithin(condition).every((name) => scope.includes(name)) &&
      !partsOf(condition).some((part) => part.kind === "call" && VOLATILE.has(part.name));
    const inner = conditions.filter(isInner);
    // A condition that lists the IRIs of a variable is as good as VALUES, and narrows the patterns as that does.
    const choices = inner.map(choiceIn);
    const at = choices.findIndex((each) => each && input.triples.flat().includes(each.variable));
    let plan = await this.basic(
      input,
      inner.filter((_, other) => other !== at),
      restrictions,
    );
    if (choices[at]) {
      const { variable, iris } = choices[at];
      const values = [...iris].map((iri) => ({ [variable]: iri }));
      plan = plans.join(plans.table(values, this.limits), plan, this.limits);
    }
    const outer = conditions.filter((condition) => !isInner(condition));
    return outer.length > 0 ? plans.filter(plan, await this.test(outer)) : plan;
  }

  private async extend(operation: Of<"extend">, restrictions: readonly Restriction[]): Promise<Plan> {
    const { variable, expression } = operation;
    const input = await this.plan(operation.input, restrictions);
    const evaluate = compile(expression, await this.surroundings([expression]));
    const extended = (solution: Solution): Solution | undefined => {
      const value = evaluate(solution);
      if (value === undefined) return solution;
      // Within EXISTS the variable may have a value already.
      if (variable in solution) return areSame(solution[variable], nodeOf(value)) ? solution : undefined;
      const next = Object.assign({}, solution) as Record<string, string>;
      next[variable] = nodeOf(value);
      this.blankNodes.carry(solution, next);
      return next;
    };
    return {
      isTransparent: false,
      run: (seeds) => mapBatches(input.run(seeds), (batch) => batch.map(extended).filter((each) => !!each)),
    };
  }

  private async modifier(
    operation: Of<"group" | "order" | "project" | "distinct" | "slice">,
  ): Promise<(solutions: Solutions) => Solutions> {
    switch (operation.kind) {
      case "group": {
        const { input, keys, aggregates } = operation;
        const surroundings = await this.surroundings(aggregates.flatMap(({ operand }) => operand ?? []));
        const aggregators = aggregates.map((aggregate) => aggregatorOf(aggregate, scopeOf(input), surroundings));
        return (solutions) => group(solutions, keys, aggregators);
      }
      case "order": {
        const { orderings, wanted } = operation;
        const surroundings = await this.surroundings(orderings.map(({ expression }) => expression));
        const sorters = orderings.map((each) => ({ ...each, evaluate: compile(each.expression, surroundings) }));
        return (solutions) => sort(solutions, sorters, wanted, this.limits);
      }
      case "project":
        return (solutions) => project(solutions, operation.variables);
      case "distinct":
        return (solutions) => distinct(solutions, scopeOf(operation));
      case "slice":
        return (solutions) => slice(solutions, operation.offset, operation.limit);
    }
  }

  private async test(conditions: readonly Expression[]): Promise<Test> {
    const surroundings = await this.surroundings(conditions);
    const compiled = conditions.map((condition) => compile(condition, surroundings));
    return (solution) => compiled.every((evaluate) => truthOf(evaluate(solution)));
  }

  /** The pattern of each EXISTS is planned beforehand, since that may have to wait for the compiler. */
  private async surroundings(expressions: readonly Expression[]): Promise<Surroundings> {
    const tests = new Map<Operation, Test>();
    const parts = [...expressions];
    for (const part of parts) {
      if (part.kind === "exists") tests.set(part.pattern, plans.exists(await this.plan(part.pattern)));
      else if (part.kind === "cast") parts.push(part.operand);
      else if (part.kind === "call") for (const operand of part.operands) parts.push(operand);
    }
    const { limits, now, base, blankNodes } = this;
    return { limits, now, base, blankNodes, exists: (pattern) => tests.get(pattern) as Test };
  }
}
