import type { Names } from "@tyto/knowledge";
import type { EntityKind } from "@tyto/owl";
import { isVariable } from "../plain.ts";
import { errorAtKeyword, errorAtVariable, type Source } from "../syntax/places.ts";
import { TermReader } from "../syntax/terms.ts";
import type * as Tree from "../syntax/tree.ts";
import type { Aggregate, Expression, Operation, Query } from "./model.ts";
import { isNameable, scopeOf } from "./parts.ts";
import { join, PatternTranslator, REFUSALS } from "./patterns.ts";

const KINDS: readonly EntityKind[] = ["class", "objectProperty", "dataProperty", "annotationProperty"];

/** A translator that takes a local name for the one entity that has it. */
export function translatorFor(source: Source, names: Names): PatternTranslator {
  const known = new Map<string, string | undefined>();
  const complete = (local: string, base?: string): string => {
    if (!known.has(local)) {
      // Individuals come last, since a miss among them takes a pass over the data.
      const kinds = [KINDS, ["individual" as const]].find((each) => names.lookUp(local, each).length > 0);
      known.set(local, kinds && names.resolve(local, kinds).iri);
    }
    return known.get(local) ?? (base && URL.canParse(".", base) ? new URL(".", base).href : "") + local;
  };
  return new PatternTranslator(source, new TermReader(source.context, complete), solutionsOf);
}

/** The algebra of a query. It throws at whatever would reach outside the knowledge base. */
export function translate(query: Tree.Query, translator: PatternTranslator): Query {
  const { reader, source } = translator;
  if (query.datasets.clauses.length > 0) throw errorAtKeyword(source, "from", REFUSALS.from);
  reader.define(query.context);
  const pattern = solutionsOf(query, translator);
  switch (query.subType) {
    case "construct":
      return { form: "construct", pattern, template: translator.template(query.template.triples) };
    case "describe": {
      const all = scopeOf(pattern).filter(isNameable);
      const terms = query.variables.flatMap((each) => (each.type === "term" ? reader.term(each) : all));
      return { form: "describe", pattern, terms };
    }
    default:
      return { form: query.subType, pattern };
  }
}

/** The pattern under its modifiers, in the order of SPARQL 1.1, sections 18.2.4 and 18.2.5. */
function solutionsOf(query: Tree.Query, translator: PatternTranslator): Operation {
  const { group, having, order, limitOffset } = query.solutionModifiers;
  const aggregates: Aggregate[] = [];
  const read = (tree: Tree.Expression): Expression => translator.expression(tree, aggregates);
  const columns = (query.subType === "select" ? query.variables : []).flatMap((each): Column[] => {
    if (each.type === "wildcard") return [];
    if (each.type === "term") return [{ variable: `?${each.value}` }];
    return [{ variable: `?${each.variable.value}`, expression: read(each.expression) }];
  });
  const conditions = having?.having.map(read);
  const orderings = order?.orderDefs.map(({ expression, descending }) => ({
    expression: read(expression),
    descending,
  }));
  const { offset = 0, limit = Number.POSITIVE_INFINITY } = limitOffset ?? {};
  const isDistinct = query.subType === "select" && (query.distinct || query.reduced);
  const isGrouped = group || aggregates.length > 0;

  let input = translator.group(query.where?.patterns ?? []);
  if (isGrouped) input = grouped(input, group?.groupings ?? [], aggregates, translator);
  if (conditions) input = { kind: "filter", input, conditions };
  if (query.values) input = join(input, translator.values(query.values));
  for (const column of columns) {
    if (isGrouped) requireGrouped(column, scopeOf(input), translator.source);
    if (column.expression) input = translator.extend(input, column.variable, column.expression);
  }
  if (orderings) input = { kind: "order", input, orderings, wanted: isDistinct ? Infinity : offset + limit };
  if (query.subType === "select") {
    const variables =
      columns.length > 0 ? columns.map(({ variable }) => variable) : everyColumn(input, translator.source);
    input = { kind: "project", input, variables };
  }
  if (isDistinct) input = { kind: "distinct", input };
  return limitOffset ? { kind: "slice", input, offset, limit } : input;
}

interface Column {
  readonly variable: string;
  readonly expression?: Expression;
}

type Grouping = NonNullable<Tree.Query["solutionModifiers"]["group"]>["groupings"][number];

function grouped(
  pattern: Operation,
  groupings: readonly Grouping[],
  aggregates: readonly Aggregate[],
  translator: PatternTranslator,
): Operation {
  let input = pattern;
  const keys = groupings.map((grouping) => {
    const expression = translator.expression("variable" in grouping ? grouping.value : grouping);
    const given = "variable" in grouping ? `?${grouping.variable.value}` : undefined;
    const own = expression.kind === "term" && isVariable(expression.term) ? expression.term : undefined;
    const key = given ?? own ?? translator.freshVariable();
    if (key !== own) input = translator.extend(input, key, expression);
    return key;
  });
  return { kind: "group", input, keys, aggregates };
}

function requireGrouped({ variable, expression }: Column, scope: readonly string[], source: Source): void {
  const usedIn = (part: Expression): string[] => {
    if (part.kind === "term") return isVariable(part.term) ? [part.term] : [];
    return part.kind === "call" ? part.operands.flatMap(usedIn) : part.kind === "cast" ? usedIn(part.operand) : [];
  };
  const stray = (expression ? usedIn(expression) : [variable]).find((name) => !scope.includes(name));
  if (stray) throw errorAtVariable(source, stray, `${stray} is selected, but is neither in GROUP BY nor aggregated`);
}

/** `SELECT *` shows the variables in the order in which they first stand. */
function everyColumn(pattern: Operation, { text }: Source): string[] {
  const written = [...text.matchAll(/[?$]([\p{L}\p{N}_]+)/gu)].map(([, name]) => `?${name}`);
  const variables = scopeOf(pattern).filter(isNameable);
  return variables.sort((one, other) => written.indexOf(one) - written.indexOf(other));
}
