import { Inputs, mappingsOf, type Reasoner, sortFiles, statusOf } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Source } from "../pool/messages.ts";

/**
 * The knowledge base as it is now. Each request gets a reasoner of its own: so it sees the latest data, no snapshot
 * stands in a writer's way between requests, and nothing that an engine has derived outlives its answer.
 */
export class Knowledge {
  private inputs: Inputs | undefined;
  private readonly databases: readonly string[];

  constructor(public source: Source) {
    this.databases = sortFiles(source.recipe.files).database;
  }

  async reasoner(limits: Limits): Promise<Reasoner> {
    const stamp = this.stamp();
    if (!this.inputs || stamp !== this.source.stamp) {
      this.inputs?.close();
      this.inputs = undefined;
      const { files, settings } = this.source.recipe;
      this.inputs = await Inputs.open(stamp === this.source.stamp ? this.source.recipe : { files, settings }, limits);
      this.source = { recipe: { files, settings, compilations: this.inputs.ontology.compilations }, stamp };
    }
    return this.inputs.reasoner(limits);
  }

  /** Changes when a file has to be opened again. A database shows its own changes, unless it is replaced. */
  private stamp(): string {
    const { files, settings } = this.source.recipe;
    const stamps = [...files, ...mappingsOf(settings)].map((file) => {
      const status = statusOf(file);
      return this.databases.includes(file) ? status?.ino : [status?.ino, status?.size, status?.mtimeNs];
    });
    return stamps.join(" ");
  }
}
