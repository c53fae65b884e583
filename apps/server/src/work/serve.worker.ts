import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Reasoner } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { writeResult } from "@tyto/results";
import { answerSparql, loadSparql } from "@tyto/sparql";
import { failureOf, HttpError } from "../pool/failure.ts";
import type { FromThread, Head, Task, ThreadData, ToThread } from "../pool/messages.ts";
import { Knowledge } from "./knowledge.ts";

/** An answer up to this size is sent whole, so a failure anywhere in it still gets its own status. */
const PIECE_CHARACTERS = 1 << 16;

const port = parentPort as MessagePort;
const { source, stop } = workerData as ThreadData;
const say = (message: FromThread): void => port.postMessage(message);
const fail = (error: unknown): void => say({ kind: "failed", failure: failureOf(error) });

let resume = (): void => {};

async function start(): Promise<void> {
  const limits = new Limits();
  const knowledge = new Knowledge(source);
  const reasoner = await knowledge.reasoner(limits);
  try {
    // Only the server's start waits for the verdict. A later thread must be there to report it.
    if (source.stamp === undefined) reasoner.consistent(limits);
  } finally {
    reasoner.close();
  }
  // Loading has no checkpoint, so under a time limit it could be taken for a runaway, in thread after thread.
  await loadSparql();
  port.on("message", (message: ToThread) => {
    if (message.kind === "more") resume();
    else perform(message, knowledge).then(say, fail);
  });
  say({ kind: "ready", source: knowledge.source, gaps: reasoner.theory.gaps });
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
  const reasoner = await knowledge.reasoner(limits);
  try {
    const { body, ...rest } = await respond(task, reasoner, limits, warnings);
    const head: Head = { ...rest, warnings };
    let text = "";
    for await (const more of body) {
      text += more;
      if (text.length < PIECE_CHARACTERS) continue;
      limits.checkpoint();
      await new Promise<void>((resolve) => {
        resume = resolve;
        say({ kind: "piece", head, text, isLast: false });
      });
      limits.checkpoint();
      text = "";
    }
    return { kind: "piece", head, text, isLast: true };
  } finally {
    reasoner.close();
  }
}

interface Response extends Omit<Head, "warnings"> {
  readonly body: Iterable<string> | AsyncIterable<string>;
}

async function respond(task: Task, reasoner: Reasoner, limits: Limits, warnings: readonly string[]): Promise<Response> {
  if (task.kind === "page") {
    const { answerPage } = await import("./page.ts");
    const value = await answerPage(task.call, task.request, { reasoner, limits, warnings });
    return { type: "application/json", gaps: reasoner.theory.gaps, body: [JSON.stringify(value)] };
  }
  const result = await answerSparql(reasoner, task.query, limits);
  const { table, graph } = task.wishes;
  const type = result.kind === "triples" ? graph : table?.type;
  if (type === undefined) {
    const offer = result.kind === "triples" ? "Turtle or N-Triples" : "SPARQL results in JSON, XML, CSV or TSV";
    throw new HttpError(406, `this query is answered as ${offer}`);
  }
  return { type, gaps: result.gaps, body: writeResult(result, table?.format) };
}

start().catch(fail);
