import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Share } from "@tyto/compiler";
import { Job } from "../job.ts";
import type { Answerer } from "./answerer.ts";
import type { Request } from "./crew.ts";
import { replyOf } from "./reply.ts";
import type { Message } from "./threads.ts";

const port = parentPort as MessagePort;
const job = new Job({
  checkpoint: () => {
    if (Atomics.load(workerData as Int32Array, 0) !== 0) throw new Error("cancelled");
  },
});
let share: Share | undefined;
let answerer: Answerer | undefined;

async function perform(request: Request): Promise<unknown> {
  switch (request.kind) {
    case "assign":
      share = new (await import("./share.ts")).Share(request.assignment, () => job.checkpoint());
      return share.round(request.batch);
    case "round":
      return share?.round(request.batch);
    case "outcome":
      return share?.outcome();
    case "answer":
      answerer ??= new (await import("./answerer.ts")).Answerer();
      return answerer.answer(request.order, request.part, job);
  }
}

port.on("message", async (message: Message) => {
  if (message === "forget") {
    share = undefined;
  } else if (message === "stop") {
    answerer?.close();
    port.close();
  } else {
    port.postMessage(await replyOf(() => perform(message)));
  }
});
