import type { Node } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import { traitsOf } from "../literals.ts";
import type { Irregularity } from "../model.ts";
import type { Arity } from "../rows.ts";

/** The distinct nodes of a batch, numbered from 0. */
export interface BatchTerms {
  /** All the nodes, end to end. Being a copy, it keeps no chunk of a parser's input alive. */
  readonly text: string;
  /** Node `i` lies between `bounds[i]` and `bounds[i + 1]`. */
  readonly bounds: Int32Array;
  /** The keys that differ from their nodes. */
  readonly keys: ReadonlyMap<number, string>;
  /** For a second spelling of a value, the number of the first. */
  readonly synonyms: ReadonlyMap<number, number>;
  readonly hashes: Int32Array;
  /** NaN where there is none. */
  readonly orderKeys: Float64Array;
  readonly irregularities: ReadonlyMap<number, Irregularity>;
}

/** Facts over terms of their own. A batch depends on no store and no other batch, so any thread can make one. */
export interface Batch {
  readonly terms: BatchTerms;
  readonly predicates: readonly { readonly name: string; readonly arity: Arity }[];
  /** Three numbers a fact: predicate, subject, and object or -1. */
  readonly facts: Int32Array;
}

const BATCH_FACTS = 1 << 15;
const BATCH_CHARACTERS = 1 << 23;

export const nodeAt = ({ text, bounds }: BatchTerms, term: number): Node => text.slice(bounds[term], bounds[term + 1]);

/** 32-bit FNV-1a over UTF-16 code units, less its lowest bit. It is part of the database format. */
export function hashOf(text: string, start = 0, end: number = text.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 1;
}

/** The half of writing that needs no store: it interns facts, and hands them on in batches. */
export class Batcher {
  readonly #emit: (batch: Batch) => void;
  #terms = new Map<Node, number>();
  #characters = 0;
  #predicates: { name: string; arity: Arity }[] = [];
  #classes = new Map<string, number>();
  #properties = new Map<string, number>();
  readonly #facts = new Int32Array(3 * BATCH_FACTS);
  #end = 0;
  #lastSubject: Node | undefined;
  #lastSubjectTerm = 0;

  constructor(emit: (batch: Batch) => void) {
    this.#emit = emit;
  }

  fact(predicate: string, subject: Node, object?: Node): void {
    if (subject !== this.#lastSubject) {
      this.#lastSubject = subject;
      this.#lastSubjectTerm = this.#term(subject);
    }
    this.#facts[this.#end++] = this.#predicate(predicate, object === undefined ? 1 : 2);
    this.#facts[this.#end++] = this.#lastSubjectTerm;
    this.#facts[this.#end++] = object === undefined ? -1 : this.#term(object);
    if (this.#end === this.#facts.length || this.#characters > BATCH_CHARACTERS) this.flush();
  }

  /** Hands on the facts that are still held. */
  flush(): void {
    if (this.#end === 0) return;
    const batch = {
      terms: describe([...this.#terms.keys()]),
      predicates: structuredClone(this.#predicates),
      facts: this.#facts.slice(0, this.#end),
    };
    this.#terms = new Map();
    this.#classes = new Map();
    this.#properties = new Map();
    this.#predicates = [];
    this.#characters = this.#end = 0;
    this.#lastSubject = undefined;
    this.#emit(batch);
  }

  #term(node: Node): number {
    let term = this.#terms.get(node);
    if (term === undefined) {
      term = this.#terms.size;
      this.#terms.set(node, term);
      this.#characters += node.length;
    }
    return term;
  }

  #predicate(name: string, arity: Arity): number {
    const known = arity === 1 ? this.#classes : this.#properties;
    let predicate = known.get(name);
    if (predicate === undefined) {
      predicate = this.#predicates.push({ name, arity }) - 1;
      known.set(name, predicate);
    }
    return predicate;
  }
}

function describe(nodes: readonly Node[]): BatchTerms {
  const text = nodes.join("");
  const bounds = new Int32Array(nodes.length + 1);
  const hashes = new Int32Array(nodes.length);
  const orderKeys = new Float64Array(nodes.length).fill(Number.NaN);
  const keys = new Map<number, string>();
  const synonyms = new Map<number, number>();
  const irregularities = new Map<number, Irregularity>();
  const values = new Map<string, number>();
  refuseLoneSurrogates(text, nodes);
  for (let term = 0; term < nodes.length; term++) {
    const start = bounds[term];
    const end = start + nodes[term].length;
    bounds[term + 1] = end;
    if (text[start] !== '"') {
      hashes[term] = hashOf(text, start, end);
      continue;
    }
    const node = text.slice(start, end);
    const { key, order, irregularity } = traitsOf(node);
    hashes[term] = hashOf(key);
    if (key !== node) keys.set(term, key);
    if (order !== undefined) orderKeys[term] = order;
    if (irregularity) irregularities.set(term, irregularity);
    const first = values.get(key);
    if (first === undefined) values.set(key, term);
    else synonyms.set(term, first);
  }
  return { text, bounds, keys, synonyms, hashes, orderKeys, irregularities };
}

/** UTF-8 cannot hold half of a surrogate pair, so such a term would not come back as it was written. */
function refuseLoneSurrogates(text: string, nodes: readonly Node[]): void {
  if (!/[\ud800-\udfff]/.test(text)) return;
  const broken = nodes.find((node) => /\p{Surrogate}/u.test(node));
  if (broken) throw new InputError(`the term ${JSON.stringify(broken.slice(0, 200))} holds half of a surrogate pair`);
}
