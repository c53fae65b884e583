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
  type Opening,
  type Reasoner,
  readClass,
} from "@tyto/knowledge";
import { type CallOptions, InputError, Limits } from "@tyto/limits";
import { type WorkerPool, workersOf } from "@tyto/parallel";
import { type Batches, type Graph, quadOf, type Row, termOf } from "@tyto/results";
import { answerSparql } from "@tyto/sparql";
import { type ChangeReport, type ChangeSettings, changeByDocuments, updateBySparql } from "@tyto/update";
import type { Change, DlQueryOptions, Inputs as Given, KnowledgeBase, QueryResult, Results, Solution } from "./api.ts";
import { sourcesOf } from "./documents.ts";
import { checkOptions, checkText, describe } from "./options.ts";

export async function openKnowledgeBase(opening: Opening, limits: Limits, pool?: WorkerPool): Promise<KnowledgeBase> {
  let inputs: Inputs | undefined;
  try {
    inputs = await Inputs.open(opening, limits, pool && workersOf(pool));
    // This compiles what has to be compiled, so that a fault in the ontology shows here and not in the first call.
    (await inputs.reasoner(limits)).close();
    return new OpenKnowledgeBase(inputs, pool);
  } catch (error) {
    inputs?.close();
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
  private isClosed = false;
  private writes: Promise<void> = Promise.resolve();

  constructor(
    private readonly inputs: Inputs,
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
      checkText(sparql, "a query");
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

  entails(document: Given, options?: CallOptions): Promise<Entailment> {
    // A stream must have a listener for its errors before anything is waited for.
    return this.begin(options, async (limits) => {
      const sources = await sourcesOf(document, "document", limits);
      if (sources.length !== 1) throw new InputError(`expected one document, and there are ${sources.length}`);
      return this.hold(limits, ({ reasoner }) => entailsDocument(reasoner, sources[0], limits));
    });
  }

  explain(options: CallOptions & ExplainRequest = {}): Promise<Explained> {
    return this.call(options, ({ reasoner, limits }) => explainWithGaps(reasoner, options, limits));
  }

  classify(options: CallOptions & { readonly all?: boolean } = {}): Promise<Results<Quad>> {
    return this.call(options, async (call) => this.quads(call, classify(call.reasoner, options, call.limits)));
  }

  change(change: Change, options: CallOptions & ChangeSettings = {}): Promise<ChangeReport> {
    return this.write(options, async (limits) => {
      if (change?.add === undefined && change?.remove === undefined) {
        throw new InputError(`a change is { add }, { remove } or both, not ${describe(change)}`);
      }
      const [add, remove] = await Promise.all([
        sourcesOf(change.add ?? [], "add", limits),
        sourcesOf(change.remove ?? [], "remove", limits),
      ]);
      return (): Promise<ChangeReport> => changeByDocuments(this.inputs, { add, remove }, options, limits);
    });
  }

  update(sparql: string, options: CallOptions & ChangeSettings = {}): Promise<ChangeReport> {
    return this.write(options, async (limits) => {
      checkText(sparql, "an update");
      return (): Promise<ChangeReport> => updateBySparql(this.inputs, { text: sparql }, options, limits);
    });
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.inputs.close();
    void this.pool?.close();
  }

  private async begin<Outcome>(
    options: CallOptions | undefined,
    task: (limits: Limits) => Promise<Outcome>,
  ): Promise<Outcome> {
    this.requireOpen();
    checkOptions(options);
    const limits = new Limits(options);
    limits.checkpoint();
    return task(limits);
  }

  private call<Outcome extends object>(
    options: CallOptions | undefined,
    task: (call: Call) => Promise<Outcome>,
  ): Promise<Outcome> {
    return this.begin(options, (limits) => this.hold(limits, task));
  }

  /** Changes are made in the order of their calls, however long each takes to prepare. */
  private write(
    options: CallOptions,
    prepare: (limits: Limits) => Promise<() => Promise<ChangeReport>>,
  ): Promise<ChangeReport> {
    const earlier = this.writes;
    const writing = this.begin(options, async (limits) => {
      const perform = await prepare(limits);
      await limits.wait(earlier);
      this.requireOpen();
      return perform();
    });
    this.writes = Promise.allSettled([earlier, writing]).then(() => {});
    return writing;
  }

  /** Holds one state of the data until the task has its outcome, or, if that is a stream, until the stream ends. */
  private async hold<Outcome extends object>(limits: Limits, task: (call: Call) => Promise<Outcome>): Promise<Outcome> {
    const reasoner = await this.inputs.reasoner(limits);
    const end = reasoner.close;
    let outcome: Outcome | undefined;
    try {
      await reasoner.shareCheck(limits);
      outcome = await task({ reasoner, limits, end });
      return outcome;
    } finally {
      if (!outcome || !(Symbol.asyncIterator in outcome)) end();
    }
  }

  private dlQuery(show: Relation, text: string, options: DlQueryOptions = {}): Promise<Results<Term>> {
    return this.call(options, async (call) => {
      checkText(text, "a class expression");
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
