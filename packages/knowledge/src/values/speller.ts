import { builtin, decodeLiteral, encodeLiteral, parseValue, valueKey, XSD } from "@tyto/datatypes";
import { type Id, type Node, SAME_AS, type StoredPredicate, type Term } from "@tyto/dlp";
import type { Snapshot } from "@tyto/store";
import type { Evaluator } from "../consistency/evaluator.ts";
import { type Giver, isSame, type Origins, sourcesOf, ValueFlow } from "./flow.ts";

/** Writes a value of one property for a subject. */
export type Spell = (subject: Id, value: Id) => Node;

type Pair = readonly [subject: Id, value: Id];

const spellers = new WeakMap<Evaluator, Speller>();

/**
 * The engine knows a literal by its value, and `4` and `4.00` are one. An answer has it as whatever gave it to the
 * subject wrote it: a fact, an axiom or a rule.
 */
export function spellerFor(evaluator: Evaluator, data: Snapshot, predicate: string): Spell {
  let spell: Spell | undefined;
  return (subject, value) => {
    if (!spell) {
      const speller = spellers.get(evaluator) ?? new Speller(evaluator, data);
      spellers.set(evaluator, speller);
      spell = speller.of(predicate);
    }
    return spell(subject, value);
  };
}

class Speller {
  readonly #data: Snapshot;
  readonly #flow: ValueFlow;
  readonly #stored: ReadonlyMap<string, StoredPredicate>;
  /** Whether a subject can have the facts of another name. */
  readonly #merges: boolean;
  readonly #samples = new Map<string, Pair | undefined>();

  constructor({ rules, hasMerges }: Evaluator, data: Snapshot) {
    this.#data = data;
    this.#flow = new ValueFlow(rules);
    this.#stored = new Map(data.predicates().flatMap((each) => (each.arity === 2 ? [[each.name, each]] : [])));
    this.#merges = this.#stored.has(SAME_AS) || hasMerges;
  }

  of(predicate: string): Spell {
    const data = this.#data;
    const origins = this.#flow.originsOf(predicate);
    const holders = this.#holders(origins);
    const given = new Map(
      origins.literals.map(({ literal }) => encodeLiteral(literal)).map((node) => [data.idOf(node), node]),
    );
    const strays = origins.moves || this.#merges;
    const borrowed = new Map<Id, Node | undefined>();
    const ofAnyone = (value: Id): Node | undefined => {
      if (!borrowed.has(value)) borrowed.set(value, this.#written(holders, 1, value, value));
      return borrowed.get(value);
    };
    return (subject, value) => {
      const offers = data.spellings(predicate, subject, value);
      const isStored = !given.has(value) && (isText(offers[0]) || (origins.computed.length === 0 && !strays));
      if (isStored && offers.length === 1) return offers[0];
      return (
        this.#written(holders, 0, subject, value) ??
        given.get(value) ??
        (strays ? ofAnyone(value) : undefined) ??
        (origins.others ? offers[0] : this.#asComputed(offers[0], origins, subject))
      );
    };
  }

  #holders({ predicates }: Origins): StoredPredicate[] {
    return [...predicates].flatMap((name) => this.#stored.get(name) ?? []);
  }

  /** The spelling of the first fact with `key` in the column, and with that value if one is given. */
  #written(holders: readonly StoredPredicate[], column: 0 | 1, key: Id, value?: Id): Node | undefined {
    for (const holder of holders) {
      const fact = firstOf(this.#data.probe(holder, column, Int32Array.of(key)), value);
      if (fact) return this.#data.spellings(holder.name, ...fact)[0];
    }
    return undefined;
  }

  /** In the canonical form, under the datatype that a built-in gives its result. */
  #asComputed(node: Node, { computed }: Origins, subject: Id): Node {
    const value = parseValue(decodeLiteral(node));
    if (!value) return node;
    const canonical = decodeLiteral(valueKey(value));
    if (canonical.datatype !== `${XSD}integer` && canonical.datatype !== `${XSD}duration`) return valueKey(value);
    for (const giver of computed) {
      const datatype = this.#datatypeOf(giver.head.terms[1], giver, subject, new Set());
      const lexical =
        datatype === `${XSD}yearMonthDuration` && canonical.lexical === "PT0S" ? "P0M" : canonical.lexical;
      if (datatype && parseValue({ lexical, datatype })?.family === value.family)
        return encodeLiteral({ lexical, datatype });
    }
    return valueKey(value);
  }

  /** Another subject's value is taken to be of the type of its property's first fact. */
  #datatypeOf(term: Term, giver: Giver, subject: Id | undefined, open: ReadonlySet<string>): string | undefined {
    const [source] = sourcesOf(giver.rule, term);
    if (source.kind === "other") return undefined;
    if (source.kind === "literal") return source.literal.datatype;
    if (source.kind === "computed") {
      const { iri, terms } = source.call;
      return builtin(iri)?.datatype?.(terms.slice(1).map((each) => this.#datatypeOf(each, giver, subject, open) ?? ""));
    }
    const { predicate, terms } = source.atom;
    const owner = isSame(terms[0], giver.head.terms[0]) ? subject : undefined;
    const origins = this.#flow.originsOf(predicate);
    const holders = this.#holders(origins);
    const node = (owner === undefined ? undefined : this.#written(holders, 0, owner)) ?? this.#sample(holders[0]);
    if (node) return decodeLiteral(node).datatype;
    const [earlier] = origins.computed;
    if (!earlier || open.has(predicate)) return origins.literals[0]?.literal.datatype;
    return this.#datatypeOf(earlier.head.terms[1], earlier, owner, new Set(open).add(predicate));
  }

  #sample(holder: StoredPredicate | undefined): Node | undefined {
    if (!holder) return undefined;
    if (!this.#samples.has(holder.name)) this.#samples.set(holder.name, firstOf(this.#data.scan(holder)));
    const fact = this.#samples.get(holder.name);
    return fact && this.#data.spellings(holder.name, ...fact)[0];
  }
}

/** A string with no datatype, or with a language. */
const isText = (node: Node): boolean => node[node.lastIndexOf('"') + 1] !== "^";

function firstOf(batches: Iterable<Int32Array>, value?: Id): Pair | undefined {
  for (const rows of batches) {
    for (let at = 0; at < rows.length; at += 2)
      if ((value ?? rows[at + 1]) === rows[at + 1]) return [rows[at], rows[at + 1]];
  }
  return undefined;
}
