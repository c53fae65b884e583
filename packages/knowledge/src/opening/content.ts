import type { Gap, Program } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Axiom } from "@tyto/owl";
import type { Settings } from "../api.ts";
import type { Fact } from "../facts/predicates.ts";
import { Ontology } from "../ontology/ontology.ts";
import { Reasoner } from "../reasoner.ts";

export interface Content {
  /** Schema axioms, assertions and declarations alike. */
  readonly axioms?: Iterable<Axiom>;
  /** As they are stored. */
  readonly facts?: Iterable<Fact>;
  readonly programs?: readonly Program[];
  readonly prefixes?: Readonly<Record<string, string>>;
  /** What was lost in reading the axioms. */
  readonly gaps?: readonly Gap[];
}

/** A reasoner that reads no file. */
export async function reasonOver(content: Content, settings: Settings, limits: Limits): Promise<Reasoner> {
  const [{ storeInMemory }, { Ingest }] = await Promise.all([
    import("../loading/in-memory.ts"),
    import("../loading/ingest.ts"),
  ]);
  const { store, schema } = await storeInMemory(async (writer) => {
    const sink = new Ingest(writer);
    for (const axiom of content.axioms ?? []) sink.axiom(axiom);
    for (const fact of content.facts ?? []) writer.fact(...fact);
    return sink.schema.build({
      prefixes: { ...content.prefixes },
      ontologies: [],
      gaps: [...(content.gaps ?? [])],
      warnings: [],
    });
  });
  const snapshot = store.snapshot();
  const release = (): void => {
    snapshot.close();
    store.close();
  };
  try {
    const ontology = new Ontology(content.programs ?? [], schema, settings);
    return await Reasoner.over({ ontology, snapshots: [snapshot], settings, release }, limits);
  } catch (error) {
    release();
    throw error;
  }
}
