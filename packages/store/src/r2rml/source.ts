import { createHash } from "node:crypto";
import type { Snapshot } from "../model.ts";
import { OpenSnapshots } from "../open-snapshots.ts";
import { newRevision } from "../revision.ts";
import type { Database } from "../sqlite/connection.ts";
import { ForeignDatabase } from "./database.ts";
import type { Mapping, MappingDocument } from "./mapping/model.ts";
import { readMapping } from "./mapping/read.ts";
import { explainMappedFault, MappedSnapshot, type Revision } from "./snapshot.ts";
import { planMapping } from "./tables/plan.ts";
import type { Triple } from "./triples.ts";

/** SQL whose result can change while the rows do not. */
const VOLATILE =
  /'now'|\bcurrent_(date|time)|\brandom(blob)?\s*\(|\b(date|time|datetime|julianday|unixepoch)\s*\(\s*\)|\bstrftime\s*\(\s*'[^']*'\s*\)/i;

/** The facts that an R2RML mapping finds in a database. */
export class MappedSource {
  readonly #file: string;
  readonly #mapping: Mapping;
  readonly #digest: string;
  readonly #database: ForeignDatabase;
  readonly #snapshots = new OpenSnapshots();
  #revision: Revision | undefined;

  constructor(file: string, documents: readonly MappingDocument[]) {
    this.#file = file;
    this.#mapping = readMapping(documents);
    const meaning = JSON.stringify(this.#mapping.triplesMaps, (key, value) => (key === "file" ? undefined : value));
    this.#digest = createHash("sha256").update(meaning).digest("base64url").slice(0, 22);
    this.#database = new ForeignDatabase(file);
    try {
      // A mapping that does not fit the database is reported now, not at the first query.
      this.snapshot().close();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get prefixes(): Mapping["prefixes"] {
    return this.#mapping.prefixes;
  }

  *triples(): Generator<Triple[]> {
    const snapshot = this.#begin();
    try {
      yield* snapshot.triples();
    } finally {
      snapshot.close();
    }
  }

  snapshot(): Snapshot {
    return this.#snapshots.add(this.#begin());
  }

  close(): void {
    this.#snapshots.close();
    this.#database.close();
  }

  #begin(): MappedSnapshot {
    const { reader, revision } = this.#database.begin();
    try {
      const name = `${this.#digest}-${this.#isVolatile(reader.database) ? newRevision() : revision}`;
      if (name !== this.#revision?.name) {
        const plan = planMapping(this.#mapping, reader.database);
        reader.verify();
        this.#revision = { name, plan, verdicts: new Map() };
      }
      return new MappedSnapshot(reader, this.#file, this.#mapping, this.#revision);
    } catch (error) {
      reader.database.close();
      reader.verify();
      throw explainMappedFault(error, this.#file, this.#mapping);
    }
  }

  #isVolatile(database: Database): boolean {
    const views = database.prepare("SELECT sql FROM sqlite_schema WHERE type = 'view'").pluck().all() as string[];
    return [...views, ...this.#mapping.triplesMaps.map(({ table }) => table.text)].some((sql) => VOLATILE.test(sql));
  }
}
