import { Inputs, mappingsOf, sortFiles, statusOf } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Source } from "../pool/messages.ts";

/** The files of the knowledge base, opened again whenever one of them has changed. */
export class Knowledge {
  private opened: Inputs | undefined;
  private readonly files: readonly string[];
  private readonly databases: readonly string[];

  constructor(public source: Source) {
    const { files, settings, mappings = mappingsOf(settings) } = source.opening;
    this.files = [...files, ...mappings].filter((file) => typeof file === "string");
    this.databases = sortFiles(files.filter((file) => typeof file === "string")).database;
  }

  async inputs(limits: Limits): Promise<Inputs> {
    const stamp = this.stamp();
    if (!this.opened || stamp !== this.source.stamp) {
      this.opened?.close();
      this.opened = undefined;
      const { opening } = this.source;
      const compilations = stamp === this.source.stamp ? opening.compilations : undefined;
      this.opened = await Inputs.open({ ...opening, compilations }, limits);
      this.source = { opening: { ...opening, compilations: this.opened.ontology.compilations }, stamp };
    }
    return this.opened;
  }

  /** Changes when a file has to be opened again. A database shows its own changes, unless it is replaced. */
  private stamp(): string {
    const stamps = this.files.map((file) => {
      const status = statusOf(file);
      return this.databases.includes(file) ? status?.ino : [status?.ino, status?.size, status?.mtimeNs];
    });
    return stamps.join(" ");
  }
}
