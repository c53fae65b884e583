import type { Node } from "@tyto/dlp";
import { Names, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import type { Row } from "@tyto/results";
import { contextOf } from "./answer.ts";
import { isAboutFacts, isName, resolveNames } from "./facts.ts";
import { isVariable } from "./plain.ts";

/** For each column of a row, the class expression that its individual was found to be in, if there is one. */
export type Claims = (row: Row, variables: readonly string[]) => (string | undefined)[];

/** What the answers to a query say, in the form that `explain` takes. Only one basic graph pattern says anything. */
export async function claimsOf(reasoner: Reasoner, text: string): Promise<Claims> {
  const { parseQuery, plainQueryOf } = await import("./syntax/parser.ts");
  const context = contextOf(reasoner);
  const all = plainQueryOf(parseQuery(text, context), context)?.patterns ?? [];
  const facts = all.filter((pattern) => isAboutFacts(pattern, reasoner));
  // Whoever answered the query has had its warnings.
  const patterns = resolveNames(facts, reasoner, new Limits());
  const names = new Names(reasoner.vocabulary);

  return (row, variables) => {
    const nodeFor = (term: string): Node | undefined =>
      isVariable(term) ? row[variables.indexOf(term.slice(1))] : term;
    return variables.map((name) => {
      const conjuncts = patterns.flatMap(([subject, predicate, object]) => {
        const isInverse = subject !== `?${name}`;
        const other = nodeFor(isInverse ? subject : object);
        if (other === undefined || !isName(other)) return [];
        if (predicate === RDF_TYPE) return isInverse ? [] : names.short(other);
        if (!reasoner.vocabulary.properties.has(predicate)) return [];
        if (isInverse && (object !== `?${name}` || isVariable(subject))) return [];
        return `${isInverse ? "inverse " : ""}${names.short(predicate)} value ${names.short(other)}`;
      });
      return conjuncts.join(" and ") || undefined;
    });
  };
}
