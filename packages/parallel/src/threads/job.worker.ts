import { type MessagePort, parentPort } from "node:worker_threads";
import { Limits } from "@tyto/limits";
import type { Request } from "../pool.ts";
import type { Page } from "../queries/slice.ts";
import { replyOf } from "../reply.ts";
import type { SaturationRequest } from "../saturation/receiver.ts";
import type { Line } from "./threads.ts";

/** One job, which lasts until its port is closed. */
function serve({ port, cancelled }: Line): void {
  const checkpoint = (): void => {
    if (Atomics.load(cancelled, 0) !== 0) throw new Error("the work was stopped");
  };
  const limits = new Limits({ checkpoint });
  let saturate: ((request: SaturationRequest) => unknown) | undefined;
  let pages: AsyncGenerator<Page> | undefined;

  async function perform(request: Request): Promise<unknown> {
    switch (request.kind) {
      case "assign":
      case "round":
      case "outcome":
        // A thread that only answers queries never loads the compiler.
        saturate ??= (await import("../saturation/receiver.ts")).saturator(limits);
        return saturate(request);
      case "answer":
        pages = (await import("../queries/receiver.ts")).answer(request.order, request.slice, limits);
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
