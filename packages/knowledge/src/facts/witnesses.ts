import { HIDDEN, isHidden, type Node } from "@tyto/dlp";

/** That an individual is in a class such as `R some C`, which is given in functional syntax. */
export interface Origin {
  readonly individual: Node;
  readonly expression: string;
}

/** A hidden individual's label spells out the assertion that it serves, so no two assertions share one. */
export function witnessOf({ individual, expression }: Origin, index: number): Node {
  return `${HIDDEN}${index} ${individual} ${expression}`;
}

/** Nothing for a node that stands for no assertion. */
export function originOf(node: Node): Origin | undefined {
  const [, individual, expression] = (isHidden(node) && /^\S+ (.*?) (Object\w+\(.*)$/s.exec(node)) || [];
  return expression === undefined ? undefined : { individual, expression };
}

/** What a message names in place of a node: for a hidden one, the individual that it was asserted of, if any. */
export function shownFor(node: Node): Node[] {
  const origin = originOf(node);
  return origin ? shownFor(origin.individual) : isHidden(node) ? [] : [node];
}
