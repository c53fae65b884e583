import type { Quad, Term } from "@rdfjs/types";
import { InputError } from "@tyto/limits";
import type {
  CallOptions,
  Consistency,
  Entailment,
  Explained,
  ExplainRequest,
  FactKind,
  KnowledgeBase,
  QueryResult,
  Results,
  Solution,
} from "../api.ts";
import { Job } from "../job.ts";
import type { Crew } from "../parallel/crew.ts";
import type { Inputs } from "../reasoning/inputs.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";
import type { Batches, Graph, Row } from "../results/result.ts";
import { quadOf, termOf } from "../results/terms.ts";
import { answerSparql } from "../sparql/answer.ts";
import { check } from "../tasks/check.ts";
import { classify } from "../tasks/classify.ts";
import { entailsDocument } from "../tasks/entails/document.ts";
import { explainWithGaps } from "../tasks/explain/explain.ts";
import { instances, readClass } from "../tasks/instances.ts";
import { materialize } from "../tasks/materialize.ts";

/** One call's hold on the data. */
interface Call {
  readonly reasoner: Reasoner;
  readonly job: Job;
  end(): void;
}

/** The tasks, with RDF/JS terms at the edge and a fresh view of the databases for each call. */
export class OpenKnowledgeBase implements KnowledgeBase {
  private readonly held = new Set<Reasoner>();
  private isClosed = false;

  /** @param fixed The reasoner for every call, where the facts cannot change. */
  constructor(
    private readonly inputs: Inputs,
    private readonly fixed: Reasoner | undefined,
    private readonly crew?: Crew,
  ) {}

  check(options?: CallOptions): Promise<Consistency> {
    return this.call(options, async ({ reasoner, job }) => check(reasoner, job));
  }

  instances(expression: string, options?: CallOptions): Promise<Results<Term>> {
    return this.call(options, async (call) => {
      const { rows, gaps } = await instances(call.reasoner, await readClass(call.reasoner, expression), call.job);
      return { gaps, ...this.stream(call, rows, ([node = ""]) => termOf(node)) };
    });
  }

  query(sparql: string, options?: CallOptions): Promise<QueryResult> {
    return this.call(options, async (call): Promise<QueryResult> => {
      const result = await answerSparql(call.reasoner, sparql, call.job);
      if (result.kind === "boolean") return result;
      if (result.kind === "triples") return { kind: "triples", ...this.quads(call, result) };
      const { kind, variables, rows, gaps } = result;
      return { kind, variables, gaps, ...this.stream(call, rows, (row) => solutionOf(row, variables)) };
    });
  }

  materialize(options: CallOptions & { readonly only?: FactKind } = {}): Promise<Results<Quad>> {
    return this.call(options, async (call) =>
      this.quads(call, materialize(call.reasoner, { only: options.only }, call.job)),
    );
  }

  entails(document: string, options?: CallOptions): Promise<Entailment> {
    return this.call(options, ({ reasoner, job }) => entailsDocument(reasoner, document, job));
  }

  explain(options: CallOptions & ExplainRequest = {}): Promise<Explained> {
    return this.call(options, ({ reasoner, job }) => explainWithGaps(reasoner, options, job));
  }

  classify(options: CallOptions & { readonly all?: boolean } = {}): Promise<Results<Quad>> {
    return this.call(options, async (call) => this.quads(call, classify(call.reasoner, options, call.job)));
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    for (const reasoner of this.held) reasoner.close();
    this.inputs.close();
    void this.crew?.close();
  }

  /** The call ends with its outcome, or, if that is a stream, with the stream. */
  private async call<Outcome extends object>(
    options: CallOptions | undefined,
    task: (call: Call) => Promise<Outcome>,
  ): Promise<Outcome> {
    this.requireOpen();
    const job = new Job({ ...options, crew: this.crew });
    job.checkpoint();
    const reasoner = this.fixed ?? (await this.inputs.reasoner(job));
    if (!this.fixed) this.held.add(reasoner);
    const end = (): void => {
      if (this.held.delete(reasoner)) reasoner.close();
    };
    let outcome: Outcome | undefined;
    try {
      outcome = await task({ reasoner, job, end });
      return outcome;
    } finally {
      if (!outcome || !(Symbol.asyncIterator in outcome)) end();
    }
  }

  private quads(call: Call, { triples, gaps }: Graph): Results<Quad> {
    return { gaps, ...this.stream(call, triples, quadOf) };
  }

  private stream<From, To>({ job, end }: Call, batches: Batches<From>, convert: (row: From) => To): AsyncIterable<To> {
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
              job.signal?.throwIfAborted();
              yield convert(row);
            }
            await job.pause();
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
