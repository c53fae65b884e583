import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { InconsistentError, type Reasoner } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { answerSparql, loadSparql } from "@tyto/sparql";
import { requireDatabase, updateBySparql } from "@tyto/update";
import { writeGraph, writeTable } from "../media-types.ts";
import { failureOf, HttpError } from "../pool/failure.ts";
import type { FromThread, Head, Task, ThreadData, ToThread } from "../pool/messages.ts";
import { Knowledge } from "./knowledge.ts";

/** An answer up to this size is sent whole, so a failure anywhere in it still gets its own status. */
const PIECE_SIZE = 1 << 16;
const INCONSISTENT = "the knowledge base is inconsistent: queries get status 409, and the page explains why";

const port = parentPort as MessagePort;
const { source, policy, stop } = workerData as ThreadData;
const say = (message: FromThread): void => port.postMessage(message);
const fail = (error: unknown): void => say({ kind: "failed", failure: failureOf(error) });

let resume = (): void => {};

async function start(): Promise<void> {
  const warnings: string[] = [];
  const limits = new Limits({
    onWarning: (message) => warnings.push(message),
    onProgress: (progress) => say({ kind: "progress", progress }),
  });
  const knowledge = new Knowledge(source);
  const inputs = await knowledge.inputs(limits);
  if (policy.writable) requireDatabase(inputs);
  const reasoner = await inputs.reasoner(limits);
  try {
    // Only the server's start waits for the verdict. A later thread must be there to report it.
    if (source.stamp === undefined) reasoner.consistent(limits);
  } catch (error) {
    if (!(error instanceof InconsistentError && policy.allowInconsistent)) throw error;
    warnings.push(INCONSISTENT);
  } finally {
    reasoner.close();
  }
  // Loading has no checkpoint, so under a time limit it could be taken for a runaway, in thread after thread.
  await loadSparql();
  port.on("message", (message: ToThread) => {
    if (message.kind === "more") resume();
    else perform(message, knowledge).then(say, fail);
  });
  say({ kind: "ready", source: knowledge.source, gaps: reasoner.theory.gaps, warnings });
}

/** Sends all pieces but the last, which it gives once it has let go of the data. */
async function perform(task: Task, knowledge: Knowledge): Promise<FromThread> {
  const warnings: string[] = [];
  const limits = new Limits({
    onWarning: (message) => warnings.push(message),
    checkpoint() {
      if (Atomics.load(stop, 0) !== 0) throw new Error("stopped");
    },
  });
  const inputs = await knowledge.inputs(limits);
  if (task.kind === "update") {
    const { gaps, ...counts } = await updateBySparql(inputs, { text: task.update }, policy, limits);
    const bytes = Buffer.from(`${JSON.stringify(counts)}\n`);
    return { kind: "piece", head: { type: "application/json", gaps, warnings }, bytes, isLast: true };
  }
  // A reasoner for each request sees the latest data, and holds no snapshot in a writer's way between requests.
  const reasoner = await inputs.reasoner(limits);
  try {
    const { body, ...rest } = await respond(task, reasoner, limits, warnings);
    const head: Head = { ...rest, warnings };
    const parts: Uint8Array[] = [];
    let size = 0;
    for await (const more of body) {
      const part = typeof more === "string" ? Buffer.from(more) : more;
      parts.push(part);
      size += part.length;
      if (size < PIECE_SIZE) continue;
      limits.checkpoint();
      await new Promise<void>((resolve) => {
        resume = resolve;
        say({ kind: "piece", head, bytes: Buffer.concat(parts.splice(0)), isLast: false });
      });
      limits.checkpoint();
      size = 0;
    }
    return { kind: "piece", head, bytes: Buffer.concat(parts), isLast: true };
  } finally {
    reasoner.close();
  }
}

interface Response extends Omit<Head, "warnings"> {
  readonly body: Iterable<string> | AsyncIterable<string | Uint8Array>;
}

async function respond(
  task: Exclude<Task, { kind: "update" }>,
  reasoner: Reasoner,
  limits: Limits,
  warnings: readonly string[],
): Promise<Response> {
  if (task.kind === "page") {
    const { answerPage } = await import("./page.ts");
    const value = await answerPage(task.call, task.request, { reasoner, limits, warnings });
    return { type: "application/json", gaps: reasoner.theory.gaps, body: [JSON.stringify(value)] };
  }
  const result = await answerSparql(reasoner, task.query, limits);
  const { table, graph } = task.wishes;
  const type = result.kind === "triples" ? graph : table;
  if (type === undefined) {
    const offer =
      result.kind === "triples"
        ? "Turtle, N-Triples or RDF/XML"
        : "SPARQL results in JSON, XML, CSV or TSV, or as a workbook";
    throw new HttpError(406, `this query is answered as ${offer}`);
  }
  return {
    type,
    gaps: result.gaps,
    body: result.kind === "triples" ? writeGraph(result, type) : writeTable(result, type),
  };
}

start().catch(fail);
