import { Dice } from "./dice.ts";
import { individual, NAMESPACE, ontologyOf, term, type Workload } from "./workload.ts";

const SHOPS = 1000;
const SHOWN = 100;
const [LEAST, MOST] = [500, 9500];

/** As many sales as the size says, each with a shop and an amount. The query needs no reasoning: it is all expressions. */
export const sales: Workload = {
  ontology: ontologyOf("ObjectPropertyRange(:soldAt :Shop) DataPropertyDomain(:amount :Sale)", ["amount"]),

  queries: {
    "best shops": `PREFIX : <${NAMESPACE}>
SELECT ?shop (COUNT(*) AS ?sales) (SUM(?amount) AS ?total)
WHERE { ?sale :soldAt ?shop ; :amount ?amount . FILTER(?amount >= ${LEAST} && ?amount < ${MOST}) }
GROUP BY ?shop ORDER BY DESC(?total) ?shop LIMIT ${SHOWN}
`,
  },

  generate(size, seed, sink): void {
    const dice = new Dice(seed);
    const shops = Array.from({ length: SHOPS }, (_, id) => ({
      iri: individual("shop", SHOPS + id),
      count: 0,
      total: 0,
    }));
    for (let id = 0; id < size; id++) {
      const [sale, shop, amount] = [individual("sale", id), dice.pick(shops), dice.below(10_000)];
      sink.fact(sale, term("soldAt"), shop.iri);
      sink.fact(sale, term("amount"), `"${amount}"^^<http://www.w3.org/2001/XMLSchema#integer>`);
      if (amount < LEAST || amount >= MOST) continue;
      shop.count++;
      shop.total += amount;
    }
    // The sort is stable, and the shops stand in the order of their IRIs.
    const best = shops.filter(({ count }) => count > 0).sort((a, b) => b.total - a.total);
    for (const { iri, count, total } of best.slice(0, SHOWN)) sink.answer("best shops", iri, `${count}`, `${total}`);
  },
};
