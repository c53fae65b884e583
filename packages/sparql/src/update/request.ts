import { type Fact, Names, type Reasoner } from "@tyto/knowledge";
import { InputError, type Limits } from "@tyto/limits";
import { isBlank } from "@tyto/results";
import type { Operation } from "../algebra/model.ts";
import { type PatternTranslator, REFUSALS } from "../algebra/patterns.ts";
import { translatorFor } from "../algebra/translate.ts";
import { BlankNodes } from "../expressions/blank-nodes.ts";
import type { TriplePattern } from "../plain.ts";
import { paced } from "../solutions.ts";
import { instantiate, solve } from "../solve.ts";
import { parseRequest } from "../syntax/parser.ts";
import { errorAtKeyword, errorAtName, type Source } from "../syntax/places.ts";
import type * as Tree from "../syntax/tree.ts";
import { factOf, objectionTo } from "./facts.ts";
import type { FactChange, UpdateOperation } from "./model.ts";

const ONE_GRAPH = "the knowledge base is one graph";
const REASONS: Readonly<Record<string, string>> = {
  load: "Tyto never fetches anything; use the command load",
  clear: "use DELETE WHERE, or a new database",
  drop: "use DELETE WHERE, or a new database",
};

/** Every operation that SPARQL 1.1 Update has for one graph is a case of DELETE and INSERT with a WHERE clause. */
interface Modification {
  readonly remove: readonly TriplePattern[];
  readonly add: readonly TriplePattern[];
  readonly where?: Operation;
}

export function operationsOf(reasoner: Reasoner, source: Source): UpdateOperation[] {
  const request = parseRequest(source.text, source.context);
  if (request.type === "query") throw new InputError("this is a query, not an update", { file: source.context.file });
  const translator = translatorFor(source, new Names(reasoner.vocabulary));
  return request.updates.flatMap(({ context, operation }): UpdateOperation[] => {
    translator.reader.define(context);
    if (!operation) return [];
    const { base } = translator.reader;
    const modification = modificationOf(operation, translator);
    const vet = vetter(reasoner, source);
    for (const triple of [...modification.remove, ...modification.add]) vet(triple);
    const changeIn: UpdateOperation["changeIn"] = (state, limits) => change(modification, base, source, state, limits);
    return [{ hasPattern: !!modification.where, changeIn }];
  });
}

function modificationOf(operation: Tree.UpdateOperation, translator: PatternTranslator): Modification {
  const refuse = (keyword: string, reason: string): never => {
    throw errorAtKeyword(translator.source, keyword, reason);
  };
  const blocksOf = (quads: readonly Tree.Quads[]) =>
    quads.map((block) => (block.type === "graph" ? refuse("graph", REFUSALS.graph) : block));
  const templateOf = (quads: readonly Tree.Quads[]): TriplePattern[] =>
    blocksOf(quads).flatMap(({ triples }) => translator.template(triples));
  const removalsOf = (quads: readonly Tree.Quads[]): TriplePattern[] => {
    const template = templateOf(quads);
    return template.flat().some(isBlank)
      ? refuse("delete", "DELETE takes no blank nodes; match them with a variable")
      : template;
  };
  switch (operation.subType) {
    case "insertdata":
      return { remove: [], add: templateOf(operation.data) };
    case "deletedata":
      return { remove: removalsOf(operation.data), add: [] };
    case "deletewhere":
      return { remove: removalsOf(operation.data), add: [], where: translator.group(blocksOf(operation.data)) };
    case "modify": {
      if (operation.graph) refuse("with", `WITH is refused: ${ONE_GRAPH}`);
      if (operation.from.clauses.length > 0) refuse("using", `USING is refused: ${ONE_GRAPH}`);
      const where = translator.group(operation.where.patterns);
      return { remove: removalsOf(operation.delete), add: templateOf(operation.insert), where };
    }
    default: {
      const keyword = operation.subType;
      return refuse(keyword, `${keyword.toUpperCase()} is refused: ${REASONS[keyword] ?? ONE_GRAPH}`);
    }
  }
}

/** Throws at a triple that is no fact. */
function vetter(reasoner: Reasoner, source: Source): (triple: TriplePattern) => void {
  const names = new Names(reasoner.vocabulary);
  return (triple) => {
    const objection = objectionTo(triple, reasoner, (iri) => names.short(iri));
    if (objection) throw errorAtName(source, objection.iri, objection.reason);
  };
}

async function change(
  { remove, add, where }: Modification,
  base: string | undefined,
  source: Source,
  reasoner: Reasoner,
  limits: Limits,
): Promise<FactChange> {
  const { solutions, gaps } = where
    ? await solve({ pattern: where, wanted: [...remove, ...add].flat(), base, source }, reasoner, limits)
    : { solutions: [[{}]], gaps: [] };
  const vet = vetter(reasoner, source);
  const blankNodes = new BlankNodes();
  const [removed, added] = [new Map<string, Fact>(), new Map<string, Fact>()];
  for await (const batch of paced(solutions, limits)) {
    for (const [template, facts] of [
      [remove, removed],
      [add, added],
    ] as const) {
      for (const triple of batch.flatMap((solution) => instantiate(template, solution, blankNodes))) {
        vet(triple);
        facts.set(triple.join(" "), factOf(triple));
      }
    }
  }
  return { remove: [...removed.values()], add: [...added.values()], gaps };
}
