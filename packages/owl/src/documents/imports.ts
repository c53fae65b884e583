import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { OWL, RDF, RDFS } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import type { Iri } from "../model.ts";
import { SWRL, SWRLB } from "../vocabulary.ts";
import { bare } from "./gaps.ts";
import { peekHeader } from "./peek.ts";

const EXTENSION = /\.(owl|rdf|rdfs|xml|ttl|n3|nt|nq|trig|jsonld|json|ofn|owx|omn|obo)(\.gz)?$/i;
const CATALOG = "catalog-v001.xml";

function stem(path: string): string {
  return basename(bare(path)).replace(EXTENSION, "");
}

function isFile(path: string | undefined): path is string {
  try {
    return path !== undefined && statSync(path).isFile();
  } catch {
    return false;
  }
}

function localPath(iri: Iri | undefined): string | undefined {
  try {
    return iri?.startsWith("file:") ? fileURLToPath(iri) : undefined;
  } catch {
    return undefined;
  }
}

/** Finds the files of imported ontologies, on this machine only. */
export class Imports {
  /** The ontologies that have been read, and the vocabularies that are built in. */
  private readonly present = new Set([OWL, RDF, RDFS, SWRL, SWRLB].map(bare));
  private readonly catalogs = new Map<string, ReadonlyMap<Iri, Iri>>();
  private readonly names = new Map<string, readonly Iri[]>();

  constructor(private readonly warn: (message: string) => void) {}

  add(iris: Iterable<Iri>): void {
    for (const iri of iris) this.present.add(bare(iri));
  }

  has(iri: Iri): boolean {
    return this.present.has(bare(iri));
  }

  /** The file for an import: by a catalog, by its own `file:` IRI, or by a look through the folder. */
  async locate(iri: Iri, importer: string): Promise<string | undefined> {
    const folder = dirname(importer);
    // Protégé keeps one catalog, beside the main file, for the imports of imports too.
    const catalogs = [await this.catalogIn(folder), ...this.catalogs.values()];
    const entries = catalogs.map((catalog) => catalog.get(iri) ?? catalog.get(bare(iri)));
    const listed = [...entries, iri].map(localPath).find(isFile);
    if (listed) return listed;

    const files = readdirSync(folder)
      .sort()
      .filter((name) => name !== CATALOG && (EXTENSION.test(name) || name === stem(iri)))
      .map((name) => join(folder, name))
      .filter(isFile);
    const namesakes = files.filter((file) => stem(file) === stem(iri));
    const declares = (names: readonly Iri[]): boolean => names.some((name) => bare(name) === bare(iri));
    const declaring =
      (await this.only(iri, importer, namesakes, declares)) ?? (await this.only(iri, importer, files, declares));
    if (declaring) return declaring;

    // A file with the right name may spell its IRI a little differently, or have none but its location.
    const loose = (name: Iri): string =>
      bare(name)
        .replace(EXTENSION, "")
        .replace(/^https:/, "http:");
    const mayBe = (names: readonly Iri[]): boolean =>
      names.some((name) => loose(name) === loose(iri)) || names.every((name) => name.startsWith("file:"));
    const namesake = await this.only(iri, importer, namesakes, mayBe);
    if (namesake) this.warn(`${namesake} is taken for the import <${iri}> by its name; it does not declare that IRI`);
    return namesake;
  }

  private async only(
    iri: Iri,
    importer: string,
    files: readonly string[],
    fits: (names: readonly Iri[]) => boolean,
  ): Promise<string | undefined> {
    const found: string[] = [];
    for (const file of files) if (file !== importer && fits(await this.namesIn(file))) found.push(file);
    if (found.length < 2) return found[0];
    const exact = found.find((file) => basename(file) === basename(iri));
    if (exact) return exact;
    const advice = `name the right one among the files to read, or in ${CATALOG}`;
    throw new InputError(`the import <${iri}> is ambiguous: it fits ${found.join(" and ")}; ${advice}`, {
      file: importer,
    });
  }

  private async namesIn(file: string): Promise<readonly Iri[]> {
    const names = this.names.get(file) ?? (await peekHeader(file)).names();
    this.names.set(file, names);
    return names;
  }

  private async catalogIn(folder: string): Promise<ReadonlyMap<Iri, Iri>> {
    const file = join(folder, CATALOG);
    const catalog =
      this.catalogs.get(folder) ??
      (isFile(file) ? await (await import("../xml/catalog.ts")).readCatalog(file) : new Map());
    this.catalogs.set(folder, catalog);
    return catalog;
  }
}
