import type { Signature } from "@tyto/dlp";
import { type Reading, readDocuments, type Sink } from "@tyto/owl";
import type { Job } from "../job.ts";

export interface Context {
  readonly base?: string;
  /** Declarations from programs and databases. */
  readonly known?: Signature;
}

/** Reads documents under a job's limits. */
export async function read(files: readonly string[], sink: Sink, { base, known }: Context, job: Job): Promise<Reading> {
  const reading = await readDocuments(files, sink, {
    base,
    known: known && {
      class: known.classes,
      objectProperty: known.objectProperties,
      dataProperty: known.dataProperties,
      annotationProperty: known.annotationProperties,
    },
    signal: job.signal,
    onProgress: (done, total) => job.progress({ stage: "reading", done, total }),
  });
  for (const warning of reading.warnings) job.warn(warning);
  return reading;
}
