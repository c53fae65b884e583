import type { Signature } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { type Reading, readDocuments, type Sink, type Source } from "@tyto/owl";

export interface Context {
  readonly base?: string;
  /** Declarations from programs and databases. */
  readonly known?: Signature;
}

/** Reads documents under a call's limits. */
export async function read(
  sources: readonly Source[],
  sink: Sink,
  { base, known }: Context,
  limits: Limits,
): Promise<Reading> {
  const reading = await readDocuments(sources, sink, {
    base,
    known: known && {
      class: known.classes,
      objectProperty: known.objectProperties,
      dataProperty: known.dataProperties,
      annotationProperty: known.annotationProperties,
    },
    signal: limits.signal,
    onProgress: (done, total) => limits.progress({ stage: "reading", done, total }),
  });
  for (const warning of reading.warnings) limits.warn(warning);
  return reading;
}
