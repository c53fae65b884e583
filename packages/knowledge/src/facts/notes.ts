import type { Signature } from "@tyto/dlp";
import type { Snapshot, Writer } from "@tyto/store";
import type { Gap } from "../api.ts";
import { SIGNATURE_PARTS, signatureFrom } from "../ontology/signature.ts";

/** What a database keeps beside its facts. */
export interface Notes {
  readonly prefixes: Readonly<Record<string, string>>;
  readonly signature: Signature;
  /** What the documents said that could not be read. */
  readonly gaps: readonly Gap[];
  /** The schema axioms of the documents, in functional syntax. Answers are complete only if the ontology has them. */
  readonly passedOver: readonly string[];
}

/** Removal takes back only the notes that belong to the documents: other facts may still need the rest. */
export function writeNotes(writer: Writer, notes: Notes, mode: "add" | "remove"): void {
  const write = (key: string, values: readonly string[]): void => {
    for (const value of values) writer.note(key, value);
  };
  const pairs = (entries: readonly (readonly string[])[]): string[] => entries.map((pair) => JSON.stringify(pair));
  write("gap", pairs(notes.gaps.map(({ kind, subject }) => [kind, subject])));
  write(
    "place",
    notes.gaps.filter(({ file }) => file).map((gap) => JSON.stringify(gap)),
  );
  write("passedOver", notes.passedOver);
  if (mode === "remove") return;
  write("prefix", pairs(Object.entries(notes.prefixes)));
  for (const part of SIGNATURE_PARTS) write(part, notes.signature[part]);
}

export function readNotes(stored: readonly (readonly [string, string])[]): Notes {
  const read = (wanted: string): string[] => stored.filter(([key]) => key === wanted).map(([, value]) => value);
  const pairs = (key: string): [string, string][] => read(key).map((value) => JSON.parse(value));
  const placed = new Map(
    read("place")
      .map((value): Gap => JSON.parse(value))
      .map((gap) => [gap.subject, gap]),
  );
  return {
    prefixes: Object.fromEntries(pairs("prefix")),
    signature: signatureFrom(read),
    gaps: pairs("gap").map(([kind, subject]) => ({ ...placed.get(subject), kind, subject })),
    passedOver: read("passedOver"),
  };
}

/** The declarations that a database holds now. */
export function declarationsIn(database: { snapshot(): Snapshot }): Signature {
  const snapshot = database.snapshot();
  try {
    return readNotes(snapshot.notes()).signature;
  } finally {
    snapshot.close();
  }
}
