import { decodeLiteral } from "@tyto/datatypes";
import type { RuleSet } from "../model.ts";
import { DIFFERENT_IN, type FactSource, type Id, isHidden, type Node, Sort, sortOf } from "../source.ts";
import { atomsOf, termsOf } from "../terms.ts";
import { atomOf, type Symbols, stringOf } from "./symbols.ts";

/** What the facts and rules mention. */
export interface Universe {
  readonly individuals: ReadonlySet<Node>;
  /** The constants of the literals stored in each column. */
  readonly stored: ReadonlyMap<string, ReadonlySet<string>>;
  readonly constants: ReadonlyMap<Id, string>;
}

export const columnOf = (symbol: string, index: number): string => `${symbol}/${index}`;

const isSetColumn = (predicate: string, index: number): boolean => predicate === DIFFERENT_IN && index === 1;

export function survey({ rules }: RuleSet, source: FactSource, symbols: Symbols): Universe {
  const individuals = new Set<Node>();
  const stored = new Map<string, Set<string>>();
  const constants = new Map<Id, string>();

  for (const predicate of source.predicates()) {
    const { name, arity } = predicate;
    const columns = Array.from({ length: arity }, () => new Set<Id>());
    for (const batch of source.scan(predicate)) {
      for (let i = 0; i < batch.length; i++) columns[i % arity].add(batch[i]);
    }
    columns.forEach((column, index) => {
      const ids = [...column];
      const values = new Set<string>();
      source.nodesOf(ids).forEach((node, i) => {
        const isLiteral = sortOf(ids[i]) === Sort.literal;
        const constant = constants.get(ids[i]) ?? (isLiteral ? symbols.value(decodeLiteral(node)) : stringOf(node));
        constants.set(ids[i], constant);
        if (isLiteral) values.add(constant);
        else if (!isSetColumn(name, index)) individuals.add(node);
      });
      stored.set(columnOf(symbols.predicate(name, arity), index), values);
    });
  }

  for (const atom of rules.flatMap(atomsOf)) {
    const predicate = atom.kind === "predicate" ? atom.predicate : "";
    termsOf(atom).forEach((term, index) => {
      if (term.kind === "literal") symbols.value(term.literal);
      if (term.kind === "individual" && !isSetColumn(predicate, index)) individuals.add(term.name);
    });
  }
  return { individuals, stored, constants };
}

export function* universeRules({ successors }: RuleSet, universe: Universe, symbols: Symbols): Generator<string> {
  for (const node of universe.individuals) {
    yield `${isHidden(node) ? "root" : node.startsWith("_:") ? "blank" : "named"}(${stringOf(node)}).`;
  }
  for (const constant of symbols.values.keys()) yield `known(${constant}).`;
  yield "written(X) :- named(X). written(X) :- known(X).";
  yield "root(anonymous). root(X) :- named(X). root(X) :- blank(X). hu(X) :- root(X).";
  yield "shown(X) :- named(X). shown(X) :- blank(X). shown(X) :- known(X).";
  yield "value(X) :- known(X). value(X) :- unknown(X).";
  for (const [f, { predicate, sort }] of successors.entries()) {
    yield `${symbols.predicate(predicate, 2)}(X,f${f}(X)) :- root(X).`;
    yield `${sort === "value" ? "unknown" : "hu"}(f${f}(X)) :- root(X).`;
  }
}

export function* facts(source: FactSource, { constants }: Universe, symbols: Symbols): Generator<string> {
  for (const predicate of source.predicates()) {
    const symbol = symbols.predicate(predicate.name, predicate.arity);
    for (const batch of source.scan(predicate)) {
      for (let i = 0; i < batch.length; i += predicate.arity) {
        const row = Array.from(batch.subarray(i, i + predicate.arity), (id) => constants.get(id) as string);
        yield `${atomOf(symbol, row)}.`;
      }
    }
  }
}
