import type { Assignment, Peer } from "@tyto/compiler";
import type { Job } from "../job.ts";
import type { Crew } from "./crew.ts";

/** Gives one share of a saturation to a member of the crew. */
export function hire(crew: Crew, assignment: Assignment, job: Job): Peer {
  const conversation = crew.converse();
  let rounds = 0;
  return {
    round: (batch) =>
      job.wait(conversation.ask(rounds++ === 0 ? { kind: "assign", assignment, batch } : { kind: "round", batch })),
    outcome: () => job.wait(conversation.ask({ kind: "outcome" })),
    close: () => conversation.close(),
  };
}
