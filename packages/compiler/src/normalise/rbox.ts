import type { SchemaAxiom } from "@tyto/owl";
import { type Checkpoint, sparing } from "../checkpoint.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { Automata } from "./automata.ts";
import { RoleHierarchy } from "./hierarchy.ts";

export { objectRole } from "./hierarchy.ts";

/** The role inclusions, with the automata that they give. */
export class RBox extends RoleHierarchy {
  readonly automata: Automata;

  constructor(axioms: readonly SchemaAxiom[], vocabulary: Vocabulary, checkpoint?: Checkpoint) {
    super(axioms, vocabulary);
    this.automata = new Automata(this, sparing(checkpoint));
  }
}
