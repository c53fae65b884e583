import { individual, ontologyOf, select, TYPE, term, type Workload } from "./workload.ts";

/**
 * One hub with `size` spokes, of which at most `limit` differ. Every tenth spoke has one of `limit` disjoint colours,
 * so each of the others is one of those, and painted, though under a limit above 1 nobody knows in which colour.
 * A second hub has spokes of one colour too few, so its plain spoke is no answer.
 */
export function fan(limit: number): Workload {
  const colours = Array.from({ length: limit }, (_, at) => `Colour${at}`);
  const axioms = [
    `SubClassOf(:Hub ObjectMaxCardinality(${limit} :holds))`,
    `DisjointClasses(:Hub ${colours.map((colour) => `:${colour}`).join(" ")})`,
    ...colours.map((colour) => `SubClassOf(ObjectIntersectionOf(:Spoke :${colour}) :Painted)`),
  ];
  return {
    ontology: ontologyOf(axioms.join("\n")),
    queries: { broad: select("?x", "?x a :Painted") },

    generate(size, _seed, sink): void {
      const spoke = (hub: number, at: number, colour: string | undefined, painted: boolean): void => {
        const name = individual("spoke", `${hub}-${at}`);
        sink.fact(individual("hub", hub), term("holds"), name);
        sink.fact(name, TYPE, term("Spoke"));
        if (colour) sink.fact(name, TYPE, term(colour));
        if (painted) sink.answer("broad", name);
      };
      for (const hub of [0, 1]) sink.fact(individual("hub", hub), TYPE, term("Hub"));
      for (let at = 0; at < size; at++) spoke(0, at, at % 10 === 0 ? colours[(at / 10) % limit] : undefined, true);
      for (let at = 0; at < limit; at++) spoke(1, at, at > 0 ? colours[at] : undefined, at > 0);
    },
  };
}
