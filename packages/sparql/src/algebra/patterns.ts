import { xpath } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { isBlank } from "@tyto/results";
import type { PatternTerm, TriplePattern } from "../plain.ts";
import type { Solution } from "../solutions.ts";
import { errorAtKeyword, errorAtName, errorAtVariable, type Source } from "../syntax/places.ts";
import type { TermReader } from "../syntax/terms.ts";
import type * as Tree from "../syntax/tree.ts";
import type { Aggregate, Basic, Expression, Operation, Path, PathPattern } from "./model.ts";
import { scopeOf } from "./parts.ts";
import { pathOf } from "./paths.ts";

const EMPTY: Basic = { kind: "basic", triples: [], paths: [] };

/** Each of these takes all that stands before it as its input. */
const NESTING = ["optional", "minus", "bind"];
/** More levels of operators would overflow the stack. */
const DEEPEST = 1000;

const tooDeep = ({ context }: Source): InputError =>
  new InputError(`it has more than ${DEEPEST} levels of operators`, { file: context.file ?? "query" });

export const REFUSALS = {
  service: "SERVICE is refused: Tyto never fetches anything",
  from: "FROM is refused: the knowledge base is the only graph, and Tyto never fetches anything",
  graph: "GRAPH is refused: the knowledge base is one graph, into which named graphs are merged",
} as const;

/** Translates graph patterns and expressions to the algebra, by SPARQL 1.1, section 18.2.2. */
export class PatternTranslator {
  private made = 0;

  constructor(
    readonly source: Source,
    readonly reader: TermReader,
    private readonly subquery: (query: Tree.Select, translator: PatternTranslator) => Operation,
  ) {}

  freshVariable(): string {
    return `?#${this.made++}`;
  }

  group(patterns: readonly Tree.Pattern[]): Operation {
    const { input, conditions } = this.unfiltered(patterns);
    return conditions.length > 0 ? { kind: "filter", input, conditions } : input;
  }

  values({ variables, values }: Tree.Values): Operation {
    const solutionOf = (row: Tree.Values["values"][number]): Solution =>
      Object.fromEntries(
        Object.entries(row).flatMap(([name, term]) => (term ? [[`?${name}`, this.reader.term(term)]] : [])),
      );
    return { kind: "values", variables: variables.map(({ value }) => `?${value}`), solutions: values.map(solutionOf) };
  }

  extend(input: Operation, variable: string, expression: Expression): Operation {
    if (!scopeOf(input).includes(variable)) return { kind: "extend", input, variable, expression };
    throw errorAtVariable(this.source, variable, `${variable} is already bound, so AS cannot give it a value`);
  }

  /** Triples to be made, in which blank nodes stay what they are. */
  template(statements: readonly Tree.Statement[]): TriplePattern[] {
    return this.reader.edges(statements) as TriplePattern[];
  }

  /** @param aggregates Where aggregates are allowed, it takes them, and each leaves its variable in the expression. */
  expression(tree: Tree.Expression, aggregates?: Aggregate[], depth = 0): Expression {
    if (depth > DEEPEST) throw tooDeep(this.source);
    const operandsOf = (trees: readonly Tree.Expression[]): Expression[] =>
      trees.map((each) => this.expression(each, aggregates, depth + 1));
    switch (tree.subType) {
      case "operation":
        return { kind: "call", name: tree.operator, operands: operandsOf(operandsIn(tree)) };
      case "functionCall":
        return this.cast(this.reader.iri(tree.function), operandsOf(tree.args));
      case "patternOperation": {
        const test: Expression = { kind: "exists", pattern: this.group(tree.args.patterns) };
        return tree.operator === "exists" ? test : { kind: "call", name: "!", operands: [test] };
      }
      case "aggregate":
        return { kind: "term", term: this.aggregate(tree, aggregates) };
      default:
        return { kind: "term", term: this.reader.term(tree) };
    }
  }

  /** A filter holds for the whole of its group, wherever in it it stands. */
  private unfiltered(patterns: readonly Tree.Pattern[]): { input: Operation; conditions: Expression[] } {
    const conditions: Expression[] = [];
    let input: Operation = EMPTY;
    if (patterns.filter(({ subType }) => NESTING.includes(subType)).length > DEEPEST) throw tooDeep(this.source);
    for (const pattern of patterns) {
      if (pattern.subType === "filter") conditions.push(...conjunctsOf(this.expression(pattern.expression)));
      else input = this.append(input, pattern);
    }
    return { input, conditions };
  }

  private append(left: Operation, pattern: Exclude<Tree.Pattern, { subType: "filter" }>): Operation {
    switch (pattern.subType) {
      case "optional": {
        const { input: right, conditions } = this.unfiltered(pattern.patterns);
        return { kind: "leftJoin", left, right, conditions };
      }
      case "minus":
        return { kind: "minus", left, right: this.group(pattern.patterns) };
      case "bind":
        return this.extend(left, `?${pattern.variable.value}`, this.expression(pattern.expression));
      case "bgp":
        return join(left, this.basic(pattern.triples));
      case "group":
        return join(left, this.group(pattern.patterns));
      case "union":
        return join(left, { kind: "union", inputs: pattern.patterns.map((each) => this.group(each.patterns)) });
      case "values":
        return join(left, this.values(pattern));
      case "select":
        return join(left, this.subquery(pattern, this));
      default:
        throw errorAtKeyword(this.source, pattern.subType, REFUSALS[pattern.subType]);
    }
  }

  /** As much of a path as can be becomes triple patterns, which the engine answers together. */
  private basic(statements: readonly Tree.Statement[]): Basic {
    const triples: TriplePattern[] = [];
    const paths: PathPattern[] = [];
    const add = (subject: PatternTerm, path: Path, object: PatternTerm): void => {
      if (path.kind === "link") triples.push([subject, path.iri, object]);
      else if (path.kind === "inverse") add(object, path.path, subject);
      else if (path.kind !== "sequence") paths.push([subject, path, object]);
      else {
        const stops = [subject, ...path.paths.slice(1).map(() => this.freshVariable()), object];
        for (const [at, step] of path.paths.entries()) add(stops[at], step, stops[at + 1]);
      }
    };
    for (const [subject, predicate, object] of this.reader.edges(statements)) {
      const [from, to] = [subject, object].map((term) => (isBlank(term) ? `?${term}` : term));
      add(from, typeof predicate === "string" ? { kind: "link", iri: predicate } : pathOf(predicate, this.reader), to);
    }
    return { kind: "basic", triples, paths };
  }

  private cast(datatype: string, operands: readonly Expression[]): Expression {
    if (!xpath.isCastTarget(datatype)) throw errorAtName(this.source, datatype, `unknown function <${datatype}>`);
    if (operands.length !== 1) throw errorAtName(this.source, datatype, `<${datatype}> takes one argument`);
    return { kind: "cast", datatype, operand: operands[0] };
  }

  private aggregate(tree: Tree.Aggregate, aggregates: Aggregate[] | undefined): string {
    const { aggregation: name, distinct } = tree;
    if (!aggregates) {
      const reason = "an aggregate may stand only in SELECT, HAVING and ORDER BY, and not within another";
      throw errorAtKeyword(this.source, name, reason);
    }
    const [argument] = tree.expression;
    const operand = argument.type === "wildcard" ? undefined : this.expression(argument);
    const aggregate = { name, distinct, operand, separator: "separator" in tree ? tree.separator : undefined };
    const key = JSON.stringify(aggregate);
    const earlier = aggregates.find(({ variable: _, ...other }) => JSON.stringify(other) === key);
    const variable = earlier?.variable ?? this.freshVariable();
    if (!earlier) aggregates.push({ variable, ...aggregate });
    return variable;
  }
}

/** The basic patterns of a join become one, where the first of them stands. */
export function join(left: Operation, right: Operation): Operation {
  const inputs: Operation[] = [];
  for (const input of [left, right].flatMap((each) => (each.kind === "join" ? each.inputs : [each]))) {
    const earlier = inputs.find((each) => each.kind === "basic");
    if (earlier && input.kind === "basic") {
      const [triples, paths] = [earlier.triples.concat(input.triples), earlier.paths.concat(input.paths)];
      inputs[inputs.indexOf(earlier)] = { kind: "basic", triples, paths };
    } else if (input !== EMPTY) {
      inputs.push(input);
    }
  }
  return inputs.length > 1 ? { kind: "join", inputs } : (inputs[0] ?? EMPTY);
}

/** A chain of `||` or of `&&`, which a program may write by the thousand, becomes one call. */
function operandsIn({ operator, args }: Extract<Tree.Expression, { subType: "operation" }>): Tree.Expression[] {
  if (operator !== "||" && operator !== "&&") return args;
  const operands: Tree.Expression[] = [];
  const pending = args.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.subType === "operation" && next.operator === operator) pending.push(...next.args.toReversed());
    else operands.push(next);
  }
  return operands;
}

function conjunctsOf(condition: Expression): Expression[] {
  return condition.kind === "call" && condition.name === "&&" ? [...condition.operands] : [condition];
}
