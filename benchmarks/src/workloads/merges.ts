import { Dice } from "./dice.ts";
import { individual, ontologyOf, SAME_AS, select, TYPE, term, type Workload } from "./workload.ts";

/**
 * A customer has two to six records, each tied to the last by a shared mailbox or by `owl:sameAs`. Merging them merges
 * their addresses in turn. That a customer is verified, and that they live in town, is said of one record at most.
 */
export const merges: Workload = {
  ontology: ontologyOf(`
InverseFunctionalObjectProperty(:reads)
FunctionalObjectProperty(:livesAt)
SubClassOf(ObjectIntersectionOf(:Verified ObjectSomeValuesFrom(:livesAt :Urban)) :Deliverable)`),

  queries: {
    selective: select("?x", `<${individual("record", "0-0")}> :livesAt ?x`),
    broad: select("?x", "?x a :Deliverable"),
  },

  generate(size, seed, sink): void {
    const dice = new Dice(seed);
    let facts = 0;
    const state = (subject: string, predicate: string, object: string): void => {
      sink.fact(subject, predicate, object);
      facts++;
    };
    for (let customer = 0; facts < size; customer++) {
      const ids = Array.from({ length: 2 + dice.below(5) }, (_, at) => `${customer}-${at}`);
      const [verified, urban] = [!dice.oneIn(3), !dice.oneIn(3)];
      if (verified) state(individual("record", dice.pick(ids)), TYPE, term("Verified"));
      if (urban) state(individual("address", dice.pick(ids)), TYPE, term("Urban"));
      for (const [at, id] of ids.entries()) {
        const [record, address] = [individual("record", id), individual("address", id)];
        state(record, term("livesAt"), address);
        if (verified && urban) sink.answer("broad", record);
        if (customer === 0) sink.answer("selective", address);
        if (at === 0) continue;
        const last = individual("record", ids[at - 1]);
        if (dice.oneIn(4)) state(record, SAME_AS, last);
        else for (const reader of [record, last]) state(reader, term("reads"), individual("mailbox", id));
      }
    }
  },
};
