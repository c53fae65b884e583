import { parseProgram } from "@tyto/dlp";
import { InputError, type Limits } from "@tyto/limits";
import { openMapped, type Snapshot, Store } from "@tyto/store";
import type { Settings } from "../api.ts";
import { declarationsIn } from "../facts/notes.ts";
import type { Stored } from "../loading/in-memory.ts";
import { Ontology } from "../ontology/ontology.ts";
import { mergeSignatures } from "../ontology/signature.ts";
import { Reasoner, type Workers } from "../reasoner.ts";
import { readText, sortFiles } from "./files.ts";
import type { Recipe } from "./recipe.ts";

interface Database {
  snapshot(): Snapshot;
  close(): void;
}

/** The open files of a knowledge base. The databases may change while they are open; each reasoner sees one state. */
export class Inputs {
  private readonly documentFacts: Snapshot | undefined;

  constructor(
    readonly recipe: Recipe,
    readonly ontology: Ontology,
    private readonly databases: readonly Database[],
    private readonly documents: Store | undefined,
    private readonly workers: Workers | undefined,
  ) {
    this.documentFacts = documents?.snapshot();
  }

  static async open(
    { files, settings, compilations = new Map() }: Recipe,
    limits: Limits,
    workers?: Workers,
  ): Promise<Inputs> {
    const sorted = sortFiles(files);
    const programs = sorted.program.map((file) => parseProgram(readText(file), file));
    const databases: Database[] = [];
    try {
      await openDatabases(sorted.database, settings, databases);
      let stored: Stored | undefined;
      const documents = [...sorted.document, ...sorted.stream];
      if (documents.length > 0 || databases.length === 0) {
        const { storeDocuments } = await import("../loading/in-memory.ts");
        const known = mergeSignatures([
          ...programs.map((program) => program.signature),
          ...databases.map(declarationsIn),
        ]);
        stored = await storeDocuments(documents, { base: settings.base, known }, limits);
      }
      const ontology = new Ontology(programs, stored?.schema, settings, compilations, workers);
      return new Inputs({ files, settings, compilations }, ontology, databases, stored?.store, workers);
    } catch (error) {
      for (const database of databases) database.close();
      throw error;
    }
  }

  /** Without a database, every reasoner sees the same facts. */
  get isFixed(): boolean {
    return this.databases.length === 0;
  }

  /** A reasoner over the facts as they are now. Closing it lets go of that state. */
  async reasoner(limits: Limits): Promise<Reasoner> {
    const taken: Snapshot[] = [];
    const release = (): void => {
      for (const snapshot of taken.splice(0)) snapshot.close();
    };
    try {
      for (const database of this.databases) taken.push(database.snapshot());
      const snapshots = this.documentFacts ? [...taken, this.documentFacts] : [...taken];
      const { ontology, recipe, workers } = this;
      return await Reasoner.over({ ontology, snapshots, settings: recipe.settings, recipe, workers, release }, limits);
    } catch (error) {
      release();
      throw error;
    }
  }

  close(): void {
    this.documentFacts?.close();
    this.documents?.close();
    for (const database of this.databases) database.close();
  }
}

/** Adds to `opened` as it goes, so that the caller can close them all if one fails. */
async function openDatabases(files: readonly string[], { mapping, base }: Settings, opened: Database[]): Promise<void> {
  const foreign: string[] = [];
  for (const file of files) {
    try {
      opened.push(Store.open(file, { readonly: true }));
    } catch (error) {
      if (mapping === undefined || !(error instanceof InputError)) throw error;
      foreign.push(file);
    }
  }
  if (mapping === undefined) return;
  if (foreign.length !== 1) {
    const reason = `a mapping needs one SQLite database of your own among the files, and there are ${foreign.length}`;
    throw new InputError(reason, { file: mapping });
  }
  opened.push(await openMapped(foreign[0], { file: mapping, text: readText(mapping), base }));
}
