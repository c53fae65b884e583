import { type BodyAtom, isEdge, type Rule } from "@tyto/dlp";
import { atom, edge, variable, x, y } from "../atoms.ts";
import { inverse } from "../clause.ts";
import type { Inclusion } from "../normalise/hierarchy.ts";
import type { RBox } from "../normalise/rbox.ts";
import type { Vocabulary } from "../vocabulary.ts";

/**
 * Classes travel along the single edges of a non-simple property, by its automaton, so they never need its closure,
 * which can be quadratic in the data. The edges therefore get a helper of their own, and the property's name is left
 * to the closure, which only queries, keys and DL-safe rules ask for.
 */
export class Paths {
  private readonly edges = new Map<string, string>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly rbox: RBox,
  ) {
    for (const [index, { name }] of vocabulary.properties.entries()) {
      if (!rbox.isSimple(2 * index) && !rbox.isTop(2 * index)) this.edges.set(name, vocabulary.helper("e"));
    }
  }

  readonly onEdges = (rule: Rule): Rule => {
    const { head, body } = rule;
    return head.some(isEdge) || body.some(isEdge) ? { head: head.map(this.single), body: body.map(this.single) } : rule;
  };

  readonly fromPathsToEdges = ({ head, body }: Rule): Rule => ({ head: head.map(this.single), body });

  /** The rules that start the edges from the stored facts, and close them. */
  rules(): Rule[] {
    const starts = [...this.edges].flatMap(([name, helper]): Rule[] => [
      { head: [atom(helper, x, y)], body: [{ ...atom(name, x, y), stored: true }] },
      { head: [atom(name, x, y)], body: [atom(helper, x, y)] },
    ]);
    return [...starts, ...this.rbox.inclusions.flatMap((inclusion) => this.closing(inclusion))];
  }

  private closing(inclusion: Inclusion): Rule[] {
    const { vocabulary, rbox } = this;
    const { chain, sup } = inclusion;
    // Paths that leap have rules of their own.
    if (chain.some((role) => rbox.isUniversal(role))) return [];
    const isClosureOfEdges = rbox.isClosureOfEdges(sup);
    if (chain.length === 1 && (rbox.isSimple(chain[0]) || (isClosureOfEdges && chain[0] === inverse(sup)))) return [];

    const stops = Array.from({ length: chain.length + 1 }, (_, index) => variable(`X${index}`));
    const body = chain.map((role, index) => edge(vocabulary, role, stops[index], stops[index + 1]));
    // One edge at a time makes transitivity linear.
    if (isClosureOfEdges && rbox.isTransitivity(inclusion)) body[0] = this.single(body[0]);
    return [{ head: [edge(vocabulary, sup, stops[0], stops[chain.length])], body }];
  }

  private readonly single = <A extends BodyAtom>(part: A): A => {
    const helper = isEdge(part) && this.edges.get(part.predicate);
    return helper ? { ...part, predicate: helper } : part;
  };
}
