import { InputError } from "@tyto/datatypes";
import type { Job } from "../job.ts";
import { Inputs } from "../reasoning/inputs.ts";
import { identityOf } from "./identity.ts";
import { type Answered, answerPart, type Order, type Part } from "./part.ts";
import { Refusal } from "./reply.ts";

/** A worker's side of a query. Between parts it keeps the files open, but holds no snapshot and so no lock. */
export class Answerer {
  private open: { readonly opening: string; readonly inputs: Inputs } | undefined;

  async answer(order: Order, part: Part, job: Job): Promise<Answered> {
    const inputs = await this.inputsFor(order, job);
    const reasoner = await inputs.reasoner(job);
    try {
      const { axioms, identity, clearance } = order;
      const theory = axioms.length > 0 ? await reasoner.extend({ axioms }, job) : reasoner.theory;
      const { program, data } = identityOf(reasoner, theory, job);
      if (program !== identity.program) throw new Refusal("it has another program, or another version of Tyto");
      if (data !== identity.data) throw new Refusal("it has another revision of the data");
      return { batches: answerPart(reasoner, theory, clearance, part, job), statistics: reasoner.statistics };
    } finally {
      reasoner.close();
    }
  }

  close(): void {
    this.open?.inputs.close();
    this.open = undefined;
  }

  private async inputsFor({ opening, recipe }: Order, job: Job): Promise<Inputs> {
    if (this.open?.opening !== opening) {
      this.close();
      try {
        this.open = { opening, inputs: await Inputs.open(recipe, job) };
      } catch (error) {
        throw error instanceof InputError ? new Refusal(error.message) : error;
      }
    }
    const { compilations } = this.open.inputs.ontology;
    const sent = [...(recipe.compilations ?? [])];
    compilations.clear();
    for (const [key, rules] of sent) compilations.set(key, rules);
    return this.open.inputs;
  }
}
