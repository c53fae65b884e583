import { Inputs } from "@tyto/knowledge";
import { InputError, type Limits } from "@tyto/limits";
import { Refusal } from "../reply.ts";
import { identityOf } from "./identity.ts";
import { type Order, type Page, pagesOf, type Slice } from "./slice.ts";

/** A thread serves one knowledge base at a time. Between calls it keeps the files open, but no snapshot and no lock. */
let current: { readonly opening: string; readonly inputs: Promise<Inputs> } | undefined;

/** A worker's side of a query. It holds a snapshot until it has given the last page or is told to return. */
export async function* answer(order: Order, slice: Slice, limits: Limits): AsyncGenerator<Page> {
  const { recipe, axioms, identity, clearance } = order;
  const inputs = await inputsFor(order, limits);
  for (const [key, rules] of [...(recipe.compilations ?? [])]) inputs.ontology.compilations.set(key, rules);
  const reasoner = await inputs.reasoner(limits).catch(refuse);
  try {
    const theory = axioms.length > 0 ? await reasoner.extend({ axioms }, limits) : reasoner.theory;
    const { program, data } = identityOf(reasoner, theory, limits);
    if (program !== identity.program) throw new Refusal("it has another program");
    if (data !== identity.data) throw new Refusal("it has another revision of the data");
    for (const page of pagesOf(reasoner, theory, clearance, slice, limits)) {
      if (page.isLast) reasoner.close();
      yield page.isLast ? { ...page, statistics: reasoner.statistics } : page;
    }
  } finally {
    reasoner.close();
  }
}

function inputsFor({ opening, recipe }: Order, limits: Limits): Promise<Inputs> {
  if (current?.opening !== opening) {
    void current?.inputs.then(
      (inputs) => inputs.close(),
      () => {},
    );
    const inputs = Inputs.open(recipe, limits).catch((error) => {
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
