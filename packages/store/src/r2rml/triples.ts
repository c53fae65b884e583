import { OWL, RDF } from "@tyto/datatypes";
import { HU, type Node } from "@tyto/dlp";
import type { Statement } from "../sqlite/connection.ts";
import type { View } from "./tables/plan.ts";
import { ViewQueries } from "./tables/select.ts";
import { generatorFor } from "./terms/generate.ts";

export type Triple = readonly [Node, Node, Node];

/** The triples that one view of a predicate makes, a range of rows at a time. */
export function* triplesOf(predicate: string, view: View, sql: (text: string) => Statement): Generator<Triple[]> {
  const queries = new ViewQueries(sql, view);
  const generators = view.terms.map(generatorFor);
  const type = predicate === HU ? `${OWL}Thing` : predicate;
  for (const range of queries.ranges()) {
    const triples: Triple[] = [];
    queries.read(range, ({ rows, cells }) => {
      for (let row = 0; row < rows; row++) {
        const [subject, object] = generators.map((generate, term) =>
          generate(cells[term].map((column) => column[row])),
        );
        triples.push(object === undefined ? [subject, `${RDF}type`, type] : [subject, predicate, object]);
      }
    });
    yield triples;
  }
}
