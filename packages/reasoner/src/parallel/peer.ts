import { type Assignment, type Peer, Share } from "@tyto/compiler";
import type { Job } from "../job.ts";
import type { Crew } from "./crew.ts";

/** Gives one share of a saturation to a member of the crew. */
export function hire(crew: Crew, assignment: Assignment, job: Job): Peer {
  if (crew.isLocal && assignment.groups.length === assignment.problem.groups.length) {
    // Nothing would run beside it, so a thread would only add the time it takes to start.
    const share = new Share(assignment, () => job.checkpoint());
    return { round: async (batch) => share.round(batch), outcome: async () => share.outcome(), close: () => {} };
  }
  const conversation = crew.converse();
  let rounds = 0;
  return {
    round: (batch) =>
      job.wait(conversation.ask(rounds++ === 0 ? { kind: "assign", assignment, batch } : { kind: "round", batch })),
    outcome: () => job.wait(conversation.ask({ kind: "outcome" })),
    close: () => conversation.close(),
  };
}
