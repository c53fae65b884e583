import { parseProgram } from "@tyto/dlp";
import { InputError, type Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { type Snapshot, Store } from "@tyto/store";
import type { Settings } from "../api.ts";
import { declarationsIn } from "../facts/notes.ts";
import type { Stored } from "../loading/in-memory.ts";
import { Ontology } from "../ontology/ontology.ts";
import { mergeSignatures } from "../ontology/signature.ts";
import { Reasoner, type Workers } from "../reasoner.ts";
import { isFile, isPath, readText, sortFiles } from "./files.ts";
import { type Mappings, openForeign } from "./mapped.ts";
import { mappingsOf, type Recipe } from "./recipe.ts";

/** A recipe whose inputs need not be files. */
export interface Opening extends Omit<Recipe, "files"> {
  readonly files: readonly Source[];
  /** In place of those of the settings. */
  readonly mappings?: readonly Source[];
}

interface Database {
  snapshot(): Snapshot;
  close(): void;
}

/** The open files of a knowledge base. The databases may change while they are open; each reasoner sees one state. */
export class Inputs {
  private readonly documentFacts: Snapshot | undefined;

  constructor(
    readonly settings: Settings,
    /** Absent if an input cannot be read again. */
    readonly recipe: Recipe | undefined,
    readonly ontology: Ontology,
    private readonly databases: readonly Database[],
    private readonly documents: Store | undefined,
    private readonly workers: Workers | undefined,
  ) {
    this.documentFacts = documents?.snapshot();
  }

  static async open(opening: Opening, limits: Limits, workers?: Workers): Promise<Inputs> {
    const { files, settings, compilations = new Map(), mappings = mappingsOf(settings) } = opening;
    const { base } = settings;
    const sorted = sortFiles(files.filter(isPath));
    const once = [...sorted.stream, ...files.filter((source) => !isPath(source))];
    const streams = once.length > 0 ? new (await import("./streams.ts")).Streams(limits) : undefined;
    const databases: Database[] = [];
    try {
      const streamed = (await streams?.sort(once)) ?? { programs: [], documents: [] };
      const texts = [...sorted.program.map((file) => ({ file, text: readText(file) })), ...streamed.programs];
      const programs = texts.map(({ file, text }) => parseProgram(text, file));
      const mapped = await openDatabases(sorted.database, { mappings, base }, databases, limits);
      const documents = [...sorted.document, ...streamed.documents];
      let stored: Stored | undefined;
      if (documents.length > 0 || databases.length === 0) {
        const { storeDocuments } = await import("../loading/in-memory.ts");
        const known = mergeSignatures([
          ...programs.map((program) => program.signature),
          ...databases.map(declarationsIn),
        ]);
        stored = await storeDocuments(documents, { base, known }, limits);
      }
      const ontology = new Ontology(programs, stored?.schema, settings, compilations, workers);
      if (mapped) await warnOfNearMisses(mapped, ontology, limits);
      const recipe =
        once.length === 0 && mappings.every(isFile)
          ? { files: files.filter(isPath), settings: { ...settings, mapping: mappings }, compilations }
          : undefined;
      return new Inputs(settings, recipe, ontology, databases, stored?.store, workers);
    } catch (error) {
      for (const database of databases) database.close();
      throw error;
    } finally {
      streams?.close();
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
      const { ontology, settings, recipe, workers } = this;
      return await Reasoner.over({ ontology, snapshots, settings, recipe, workers, release }, limits);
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

/** Adds to `opened` as it goes, so that the caller can close them all if one fails. Gives the mapped one. */
async function openDatabases(
  files: readonly string[],
  mappings: Mappings,
  opened: Database[],
  limits: Limits,
): Promise<Database | undefined> {
  const isMapping = mappings.mappings.length > 0;
  const foreign: string[] = [];
  for (const file of files) {
    try {
      opened.push(Store.open(file, { readonly: true }));
    } catch (error) {
      if (!isMapping || !(error instanceof InputError)) throw error;
      foreign.push(file);
    }
  }
  if (!isMapping) return undefined;
  const mapped = await openForeign(foreign, mappings, limits);
  opened.push(mapped);
  return mapped;
}

async function warnOfNearMisses(mapped: Database, { signature }: Ontology, limits: Limits): Promise<void> {
  const { nearMisses } = await import("./near-misses.ts");
  const snapshot = mapped.snapshot();
  const predicates = snapshot.predicates();
  snapshot.close();
  for (const warning of nearMisses(predicates, signature)) limits.warn(warning);
}
