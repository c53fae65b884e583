import type { Term } from "@rdfjs/types";
import type { Gap } from "./api.ts";
import { describeGaps } from "./gaps.ts";

const NAMES_SHOWN = 8;

/** Everything follows from an inconsistent knowledge base, so it has no answers worth giving. */
export class InconsistentError extends Error {
  override readonly name: string = "InconsistentError";

  /** @param clashes The individuals of each contradiction found. */
  constructor(readonly clashes: readonly (readonly Term[])[]) {
    const names = (clashes[0] ?? []).map((term) => (term.termType === "BlankNode" ? `_:${term.value}` : term.value));
    const rest = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
    const where = names.length > 0 ? `: the clash involves ${names.slice(0, NAMES_SHOWN).join(", ")}${rest}` : "";
    super(`the knowledge base is inconsistent${where}`);
  }
}

/** There are gaps, and `strict` was asked for. */
export class OutsideLogicError extends Error {
  override readonly name: string = "OutsideLogicError";

  constructor(readonly gaps: readonly Gap[]) {
    super(`outside what Tyto decides, and refused under --strict: ${describeGaps(gaps)}`);
  }
}
