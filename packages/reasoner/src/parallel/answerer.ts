import { InputError } from "@tyto/limits";
import type { Job } from "../job.ts";
import { Inputs } from "../reasoning/inputs.ts";
import { QUERY_CLASS } from "../tasks/instances.ts";
import { identityOf } from "./identity.ts";
import { type Order, type Page, type Part, pagesOf } from "./part.ts";
import { Refusal } from "./reply.ts";

/** A thread serves one knowledge base at a time. Between calls it keeps the files open, but no snapshot and no lock. */
let current: { readonly opening: string; readonly inputs: Promise<Inputs> } | undefined;

/** A worker's side of a query. It holds a snapshot until it has given the last page or is told to return. */
export async function* answer(order: Order, part: Part, job: Job): AsyncGenerator<Page> {
  const { recipe, axioms, identity, clearance } = order;
  const inputs = await inputsFor(order, job);
  for (const [key, rules] of [...(recipe.compilations ?? [])]) inputs.ontology.compilations.set(key, rules);
  const reasoner = await inputs.reasoner(job).catch(refuse);
  try {
    const theory =
      axioms.length > 0 ? await reasoner.extend({ axioms, askedFor: [QUERY_CLASS] }, job) : reasoner.theory;
    const { program, data } = identityOf(reasoner, theory, job);
    if (program !== identity.program) throw new Refusal("it has another program");
    if (data !== identity.data) throw new Refusal("it has another revision of the data");
    for (const page of pagesOf(reasoner, theory, clearance, part, job)) {
      if (page.isLast) reasoner.close();
      yield page.isLast ? { ...page, statistics: reasoner.statistics } : page;
    }
  } finally {
    reasoner.close();
  }
}

function inputsFor({ opening, recipe }: Order, job: Job): Promise<Inputs> {
  if (current?.opening !== opening) {
    void current?.inputs.then(
      (inputs) => inputs.close(),
      () => {},
    );
    const inputs = Inputs.open(recipe, job).catch((error) => {
      current = undefined;
      return refuse(error);
    });
    current = { opening, inputs };
  }
  return current.inputs;
}

/** The sender could read its files, so if these are at fault they are not the same. */
function refuse(error: unknown): never {
  throw error instanceof InputError ? new Refusal(error.message) : error;
}
