import { type MessagePort, parentPort } from "node:worker_threads";
import type { Share } from "@tyto/compiler";
import { Job } from "../job.ts";
import type { Request } from "./crew.ts";
import type { Page } from "./part.ts";
import { replyOf } from "./reply.ts";
import type { Line } from "./threads.ts";

/** One conversation, which lasts until its port is closed. */
function serve({ port, cancelled }: Line): void {
  const checkpoint = (): void => {
    if (Atomics.load(cancelled, 0) !== 0) throw new Error("the work was stopped");
  };
  const job = new Job({ checkpoint });
  let share: Share | undefined;
  let pages: AsyncGenerator<Page> | undefined;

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
        pages = (await import("./answerer.ts")).answer(request.order, request.part, job);
        return (await pages.next()).value;
      case "more":
        return (await pages?.next())?.value;
    }
  }

  let latest = Promise.resolve();
  port.on("message", (request: Request) => {
    latest = replyOf(() => perform(request)).then((reply) => port.postMessage(reply));
  });
  port.on("close", () => latest.then(() => pages?.return(undefined)));
}

const parent = parentPort as MessagePort;
parent.on("message", (line: Line | undefined) => (line ? serve(line) : parent.close()));
