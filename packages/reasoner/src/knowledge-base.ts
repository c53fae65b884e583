import type { Quad, Term } from "@rdfjs/types";
import { type Entailment, entailsDocument } from "@tyto/entailment";
import { type Coherence, checkClasses, type Explained, type ExplainRequest, explainWithGaps } from "@tyto/explain";
import { answerDlQuery, classify, materializeDirect, type Relation } from "@tyto/hierarchy";
import {
  type Consistency,
  check,
  type FactKind,
  Inputs,
  materialize,
  type Reasoner,
  type Recipe,
  readClass,
} from "@tyto/knowledge";
import { type CallOptions, InputError, Limits } from "@tyto/limits";
import { type WorkerPool, workersOf } from "@tyto/parallel";
import { type Batches, type Graph, quadOf, type Row, termOf } from "@tyto/results";
import { answerSparql } from "@tyto/sparql";
import type { DlQueryOptions, KnowledgeBase, QueryResult, Results, Solution } from "./api.ts";

export async function openKnowledgeBase(recipe: Recipe, limits: Limits, pool?: WorkerPool): Promise<KnowledgeBase> {
  const inputs = await Inputs.open(recipe, limits, pool && workersOf(pool));
  try {
    // This compiles what has to be compiled, so that a fault in the ontology shows here and not in the first call.
    const reasoner = await inputs.reasoner(limits);
    if (!inputs.isFixed) reasoner.close();
    return new OpenKnowledgeBase(inputs, inputs.isFixed ? reasoner : undefined, pool);
  } catch (error) {
    inputs.close();
    await pool?.close();
    throw error;
  }
}

/** One call's hold on the data. */
interface Call {
  readonly reasoner: Reasoner;
  readonly limits: Limits;
  end(): void;
}

/** The tasks, with RDF/JS terms at the edge and a fresh view of the databases for each call. */
class OpenKnowledgeBase implements KnowledgeBase {
  private readonly held = new Set<Reasoner>();
  private isClosed = false;

  /** @param fixed The reasoner for every call, where the facts cannot change. */
  constructor(
    private readonly inputs: Inputs,
    private readonly fixed: Reasoner | undefined,
    private readonly pool?: WorkerPool,
  ) {}

  check(options?: CallOptions): Promise<Consistency> {
    return this.call(options, async ({ reasoner, limits }) => check(reasoner, limits));
  }

  checkClasses(options?: CallOptions): Promise<Coherence> {
    return this.call(options, ({ reasoner, limits }) => checkClasses(reasoner, limits));
  }

  instances(expression: string, options?: DlQueryOptions): Promise<Results<Term>> {
    return this.dlQuery("instances", expression, options);
  }

  subclasses(expression: string, options?: DlQueryOptions): Promise<Results<Term>> {
    return this.dlQuery("subclasses", expression, options);
  }

  superclasses(expression: string, options?: DlQueryOptions): Promise<Results<Term>> {
    return this.dlQuery("superclasses", expression, options);
  }

  equivalents(expression: string, options?: CallOptions): Promise<Results<Term>> {
    return this.dlQuery("equivalents", expression, options);
  }

  query(sparql: string, options?: CallOptions): Promise<QueryResult> {
    return this.call(options, async (call): Promise<QueryResult> => {
      const result = await answerSparql(call.reasoner, sparql, call.limits);
      if (result.kind === "boolean") return result;
      if (result.kind === "triples") return { kind: "triples", ...this.quads(call, result) };
      const { kind, variables, rows, gaps } = result;
      return { kind, variables, gaps, ...this.stream(call, rows, (row) => solutionOf(row, variables)) };
    });
  }

  materialize(options: DlQueryOptions & { readonly only?: FactKind } = {}): Promise<Results<Quad>> {
    return this.call(options, async (call) =>
      this.quads(
        call,
        (options.direct ? materializeDirect : materialize)(call.reasoner, { only: options.only }, call.limits),
      ),
    );
  }

  entails(document: string, options?: CallOptions): Promise<Entailment> {
    return this.call(options, ({ reasoner, limits }) => entailsDocument(reasoner, document, limits));
  }

  explain(options: CallOptions & ExplainRequest = {}): Promise<Explained> {
    return this.call(options, ({ reasoner, limits }) => explainWithGaps(reasoner, options, limits));
  }

  classify(options: CallOptions & { readonly all?: boolean } = {}): Promise<Results<Quad>> {
    return this.call(options, async (call) => this.quads(call, classify(call.reasoner, options, call.limits)));
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    for (const reasoner of this.held) reasoner.close();
    this.inputs.close();
    void this.pool?.close();
  }

  /** The call ends with its outcome, or, if that is a stream, with the stream. */
  private async call<Outcome extends object>(
    options: CallOptions | undefined,
    task: (call: Call) => Promise<Outcome>,
  ): Promise<Outcome> {
    this.requireOpen();
    const limits = new Limits(options);
    limits.checkpoint();
    const reasoner = this.fixed ?? (await this.inputs.reasoner(limits));
    if (!this.fixed) this.held.add(reasoner);
    const end = (): void => {
      if (this.held.delete(reasoner)) reasoner.close();
    };
    let outcome: Outcome | undefined;
    try {
      outcome = await task({ reasoner, limits, end });
      return outcome;
    } finally {
      if (!outcome || !(Symbol.asyncIterator in outcome)) end();
    }
  }

  private dlQuery(show: Relation, text: string, options: DlQueryOptions = {}): Promise<Results<Term>> {
    return this.call(options, async (call) => {
      const expression = await readClass(call.reasoner, text);
      const { rows, gaps } = await answerDlQuery(
        call.reasoner,
        expression,
        { show, direct: options.direct },
        call.limits,
      );
      return { gaps, ...this.stream(call, rows, ([node = ""]) => termOf(node)) };
    });
  }

  private quads(call: Call, { triples, gaps }: Graph): Results<Quad> {
    return { gaps, ...this.stream(call, triples, quadOf) };
  }

  private stream<From, To>(
    { limits, end }: Call,
    batches: Batches<From>,
    convert: (row: From) => To,
  ): AsyncIterable<To> {
    const requireOpen = (): void => this.requireOpen();
    let isTaken = false;
    return {
      async *[Symbol.asyncIterator](): AsyncGenerator<To> {
        if (isTaken) throw new InputError("results can be iterated only once");
        isTaken = true;
        try {
          requireOpen();
          for await (const batch of batches) {
            for (const row of batch) {
              limits.signal?.throwIfAborted();
              yield convert(row);
            }
            await limits.pause();
            requireOpen();
          }
        } finally {
          end();
        }
      },
    };
  }

  private requireOpen(): void {
    if (this.isClosed) throw new InputError("the knowledge base is closed");
  }
}

function solutionOf(row: Row, variables: readonly string[]): Solution {
  return Object.fromEntries(row.flatMap((node, at) => (node === undefined ? [] : [[variables[at], termOf(node)]])));
}
