import { QueryEngine } from "@comunica/query-sparql-rdfjs";
import type { Bindings, IQuerySource } from "@comunica/types";
import { BindingsFactory } from "@comunica/utils-bindings-factory";
import type { Algebra } from "@traqula/algebra-transformations-1-1";
import type { Node } from "@tyto/dlp";
import { InputError, type Limits } from "@tyto/limits";
import { termOf } from "@tyto/results";
import { BufferedIterator } from "asynciterator";
import { DataFactory } from "rdf-data-factory";
import type { Solution, Solutions } from "../solutions.ts";
import { nameOf, nodeOf } from "./terms.ts";

/** The operators that evaluate expressions. */
export type Computation = Algebra.Filter | Algebra.Extend | Algebra.Group | Algebra.OrderBy;

export interface Surroundings {
  readonly limits: Limits;
  /** What NOW() gives, all through one query. */
  readonly now: Date;
  readonly base?: string;
}

const BATCH_SIZE = 1024;

const engine = new QueryEngine();
const terms = new DataFactory();
const bindings = new BindingsFactory(terms);

/**
 * Has Comunica apply one operator to a stream of solutions, in place of the operator's own input. It is given no other
 * source, and no operator that could name one.
 */
export async function* compute(
  operator: Computation,
  input: Solutions,
  variables: readonly string[],
  { limits, now, base }: Surroundings,
): Solutions {
  const feed = new Feed(input, variables);
  const anything = terms.variable("#");
  const leaf = { ...terms.quad(anything, anything, anything), type: "pattern", metadata: { scopedSource: feed.scope } };
  let batch: Solution[] = [];
  let position = 0;
  // ASK and LIMIT may need only the first few, and the next may be far off.
  let size = 1;
  try {
    const operation = { ...operator, input: leaf } as Computation;
    const context = { sources: [] as never, queryTimestamp: now, baseIRI: base };
    for await (const each of await engine.queryBindings(operation, context)) {
      if (feed.failure) break;
      if (batch.push(solutionOf(each, position++)) < size) continue;
      yield batch;
      size = Math.min(2 * size, BATCH_SIZE);
      batch = [];
      limits.checkpoint();
    }
  } catch (error) {
    // A bad argument of REGEX, REPLACE or IRI shows only now.
    const { message } = error as Error;
    throw error instanceof SyntaxError || /relative IRI/.test(message)
      ? new InputError(message, { file: "query" })
      : error;
  } finally {
    feed.destroy();
  }
  // What was computed from a part of the input is no answer.
  if (feed.failure) throw feed.failure;
  if (batch.length > 0) yield batch;
}

/** Solutions as a source for Comunica. If they fail, it ends: not every operator passes an error on. */
class Feed extends BufferedIterator<Bindings> {
  failure: unknown;
  private readonly batches: AsyncIterator<readonly Solution[]>;

  constructor(input: Solutions, variables: readonly string[]) {
    super({ autoStart: false, maxBufferSize: 1 });
    this.batches = input[Symbol.asyncIterator]();
    this.setProperty("metadata", {
      state: { valid: true, invalidate() {}, addInvalidateListener() {} },
      cardinality: { type: "estimate", value: BATCH_SIZE },
      variables: variables.map((name) => ({ variable: terms.variable(name.slice(1)), canBeUndef: true })),
    });
  }

  get scope(): { source: Pick<IQuerySource, "getSelectorShape" | "queryBindings"> } {
    const shape = { type: "operation", operation: { operationType: "type", type: "pattern" } };
    return { source: { getSelectorShape: async () => shape as never, queryBindings: () => this as never } };
  }

  protected override _read(_count: number, done: () => void): void {
    this.pushBatch()
      .catch((error) => {
        this.failure = error;
        this.close();
      })
      .finally(done);
  }

  protected override _destroy(_cause: Error | undefined, done: () => void): void {
    this.batches.return?.().catch(() => {});
    done();
  }

  private async pushBatch(): Promise<void> {
    let next = await this.batches.next();
    while (!next.done && next.value.length === 0) next = await this.batches.next();
    if (next.done) return this.close();
    for (const solution of next.value) this._push(bindingsOf(solution));
  }
}

function bindingsOf(solution: Solution): Bindings {
  const entries = Object.entries(solution);
  return bindings.bindings(entries.map(([name, node]) => [terms.variable(name.slice(1)), termOf(node)]));
}

function solutionOf(found: Bindings, position: number): Solution {
  const solution: Record<string, Node> = {};
  for (const [variable, term] of found) {
    // BNODE("a") is one node within a solution, and another in the next.
    const isScoped = "singleBindingsScope" in term;
    solution[nameOf(variable)] = isScoped ? `_:${Buffer.from(term.value).toString("hex")}_${position}` : nodeOf(term);
  }
  return solution;
}
