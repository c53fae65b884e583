import type { Term } from "@rdfjs/types";
import { InconsistentError } from "../errors.ts";

/** A change was undone, because it would have left the knowledge base inconsistent. */
export class ClashError extends InconsistentError {
  /** @param facts Facts that cannot all hold, in Manchester syntax. Without any one of them, the rest can. */
  constructor(
    clashes: readonly (readonly Term[])[],
    readonly facts: readonly string[],
  ) {
    super(clashes);
    const cause =
      facts.length > 0
        ? `these facts would make the knowledge base inconsistent:${facts.map((fact) => `\n  ${fact}`).join("")}`
        : `with the change, ${this.message}`;
    this.message = `nothing was changed: ${cause}`;
  }
}
