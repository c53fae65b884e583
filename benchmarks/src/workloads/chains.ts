import { Dice } from "./dice.ts";
import { individual, ontologyOf, select, TYPE, term, type Workload } from "./workload.ts";

/**
 * A river is clean at its source and polluted at its mouth, so some clean station feeds a polluted one; nobody knows
 * which. An agency that monitors every station is therefore alerted, by as many cases as there are stations, and one
 * that misses a single station is not. The number of rivers and their length both grow as the root of the size.
 */
export const chains: Workload = {
  ontology: ontologyOf(`
SubClassOf(:Station ObjectUnionOf(:Clean :Polluted))
DisjointClasses(:Clean :Polluted)
ObjectPropertyDomain(:feeds :Station)
SubClassOf(ObjectSomeValuesFrom(:monitors ObjectIntersectionOf(:Clean ObjectSomeValuesFrom(:feeds :Polluted))) :Alerted)`),

  queries: {
    selective: select("?x", `?x a :Alerted . ?x :monitors <${individual("station", "0-0")}>`),
    broad: select("?x", "?x a :Alerted"),
  },

  generate(size, seed, sink): void {
    const dice = new Dice(seed);
    const shortest = Math.ceil(Math.sqrt(size) / 3);
    for (let river = 0, facts = 0; facts < size; river++) {
      const length = shortest + dice.below(shortest);
      const missed = river > 0 && dice.oneIn(3) ? dice.below(length) : undefined;
      const agency = individual("agency", river);
      const station = (at: number): string => individual("station", `${river}-${at}`);
      sink.fact(station(0), TYPE, term("Clean"));
      sink.fact(station(length), TYPE, term("Polluted"));
      for (let at = 0; at < length; at++) {
        sink.fact(station(at), term("feeds"), station(at + 1));
        if (at !== missed) sink.fact(agency, term("monitors"), station(at));
      }
      if (missed === undefined) sink.answer("broad", agency);
      if (river === 0) sink.answer("selective", agency);
      facts += 2 * length + (missed === undefined ? 2 : 1);
    }
  },
};
