import { parseProgram } from "@tyto/dlp";
import { InputError, type Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { type Snapshot, Store } from "@tyto/store";
import type { Settings } from "../api.ts";
import { declarationsIn } from "../facts/notes.ts";
import type { Changeable } from "../loading/change.ts";
import type { Stored } from "../loading/in-memory.ts";
import { Ontology } from "../ontology/ontology.ts";
import { mergeSignatures } from "../ontology/signature.ts";
import { Reasoner, type Sources, type Workers } from "../reasoner.ts";
import { isFile, isPath, readText, sortFiles } from "./files.ts";
import { type Mappings, openForeign } from "./mapped.ts";
import { nearMisses } from "./near-misses.ts";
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

/** Where the facts of a knowledge base are. */
interface Holders {
  /** Tyto's own databases. */
  readonly stores: Store[];
  mapped?: Database;
  /** In memory: the facts of the documents. */
  documents?: Store;
}

/** The open files of a knowledge base. The facts may change while they are open; each reasoner sees one state. */
export class Inputs {
  /** The facts in memory as they were last seen, and, where there are no others, the one reasoner over them. */
  private memory: { readonly snapshot: Snapshot; reasoner?: Reasoner } | undefined;
  /** Whether the facts in memory may no longer be those that the recipe gives. */
  private isEdited = false;

  private constructor(
    readonly settings: Settings,
    /** Absent if an input cannot be read again. */
    private readonly recipe: Recipe | undefined,
    readonly ontology: Ontology,
    private readonly holders: Holders,
    private readonly workers: Workers | undefined,
  ) {}

  static async open(opening: Opening, limits: Limits, workers?: Workers): Promise<Inputs> {
    const { files, settings, compilations = new Map(), mappings = mappingsOf(settings) } = opening;
    const { base } = settings;
    const sorted = sortFiles(files.filter(isPath));
    const once = [...sorted.stream, ...files.filter((source) => !isPath(source))];
    const streams = once.length > 0 ? new (await import("./streams.ts")).Streams(limits) : undefined;
    const holders: Holders = { stores: [] };
    try {
      const streamed = (await streams?.sort(once)) ?? { programs: [], documents: [] };
      const texts = [...sorted.program.map((file) => ({ file, text: readText(file) })), ...streamed.programs];
      const programs = texts.map(({ file, text }) => parseProgram(text, file));
      await openDatabases(sorted.database, { mappings, base }, holders, limits);
      const databases = databasesOf(holders);
      const documents = [...sorted.document, ...streamed.documents];
      let stored: Stored | undefined;
      if (documents.length > 0 || databases.length === 0) {
        const { storeDocuments } = await import("../loading/in-memory.ts");
        const known = mergeSignatures([
          ...programs.map((program) => program.signature),
          ...databases.map(declarationsIn),
        ]);
        stored = await storeDocuments(documents, { base, known }, limits);
        holders.documents = stored.store;
      }
      const ontology = new Ontology(programs, stored?.schema, settings, compilations, workers);
      if (holders.mapped) warnOfNearMisses(holders.mapped, ontology, limits);
      const recipe =
        once.length === 0 && mappings.every(isFile)
          ? { files: files.filter(isPath), settings: { ...settings, mapping: mappings }, compilations }
          : undefined;
      return new Inputs(settings, recipe, ontology, holders, workers);
    } catch (error) {
      for (const database of databasesOf(holders)) database.close();
      throw error;
    } finally {
      streams?.close();
    }
  }

  /** How many of Tyto's own databases are among the files. */
  get storeCount(): number {
    return this.holders.stores.length;
  }

  /** A reasoner over the facts as they are now. Closing it lets go of that state. */
  async reasoner(limits: Limits): Promise<Reasoner> {
    const databases = databasesOf(this.holders);
    const memory = this.inMemory();
    if (memory?.reasoner) return memory.reasoner;
    const shared = this.isEdited ? {} : { recipe: this.recipe, workers: this.workers };
    const reasoner = await this.over(databases, memory ? [memory.snapshot] : [], shared, limits);
    if (memory && databases.length === 0) memory.reasoner = reasoner;
    return reasoner;
  }

  /** The same with the facts of a transaction, which no worker could see, in the place of those of `store`. */
  reasonerWith(snapshot: Snapshot, limits: Limits, store?: Store): Promise<Reasoner> {
    const databases = databasesOf(this.holders).filter((database) => database !== store);
    const memory = store && store === this.holders.documents ? undefined : this.inMemory();
    return this.over(databases, memory ? [snapshot, memory.snapshot] : [snapshot], {}, limits);
  }

  /** Changes go to the one database of Tyto's. With none they stay in memory, among the facts of the documents. */
  changeable(): Changeable {
    const { holders } = this;
    if (holders.stores.length > 1) {
      throw new InputError(`a change needs one Tyto database among the files, and there are ${holders.stores.length}`);
    }
    let [store] = holders.stores;
    if (!store) {
      holders.documents ??= Store.open(":memory:");
      store = holders.documents;
      this.isEdited = true;
    }
    return {
      store,
      known: this.ontology.signature,
      reasonerOver: (snapshot, limits) => this.reasonerWith(snapshot, limits, store),
    };
  }

  close(): void {
    this.holders.documents?.close();
    for (const database of databasesOf(this.holders)) database.close();
  }

  private inMemory(): Inputs["memory"] {
    const snapshot = this.holders.documents?.snapshot();
    if (!snapshot) return undefined;
    if (snapshot.revision === this.memory?.snapshot.revision) snapshot.close();
    else {
      // Its contents never change, so a call that is still reading them goes on.
      this.memory?.snapshot.close();
      this.memory = { snapshot };
    }
    return this.memory;
  }

  /** @param lent Snapshots that are not the reasoner's to close. */
  private async over(
    databases: readonly Database[],
    lent: readonly Snapshot[],
    shared: Pick<Sources, "recipe" | "workers">,
    limits: Limits,
  ): Promise<Reasoner> {
    const taken: Snapshot[] = [];
    const release = (): void => {
      for (const snapshot of taken.splice(0)) snapshot.close();
    };
    try {
      for (const database of databases) taken.push(database.snapshot());
      const { ontology, settings } = this;
      return await Reasoner.over({ ontology, snapshots: [...taken, ...lent], settings, ...shared, release }, limits);
    } catch (error) {
      release();
      throw error;
    }
  }
}

const databasesOf = ({ stores, mapped }: Holders): Database[] => (mapped ? [...stores, mapped] : stores);

/** Adds to `holders` as it goes, so that the caller can close them all if one fails. */
async function openDatabases(
  files: readonly string[],
  mappings: Mappings,
  holders: Holders,
  limits: Limits,
): Promise<void> {
  const isMapping = mappings.mappings.length > 0;
  const foreign: string[] = [];
  for (const file of files) {
    try {
      holders.stores.push(Store.open(file));
    } catch (error) {
      if (!isMapping || !(error instanceof InputError)) throw error;
      foreign.push(file);
    }
  }
  if (isMapping) holders.mapped = await openForeign(foreign, mappings, limits);
}

function warnOfNearMisses(mapped: Database, { signature }: Ontology, limits: Limits): void {
  const snapshot = mapped.snapshot();
  const predicates = snapshot.predicates();
  snapshot.close();
  for (const warning of nearMisses(predicates, signature, "mapping")) limits.warn(warning);
}
