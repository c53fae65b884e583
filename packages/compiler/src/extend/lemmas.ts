import { type Implicit, isEdge, joinRules, type Rule, type RuleSet, ruleIndexOf, variablesOf } from "@tyto/dlp";
import { atom, variable } from "../atoms.ts";
import type { Checkpoint } from "../checkpoint.ts";
import type { Edges } from "./edges.ts";
import { Members } from "./members.ts";
import { classesOf, type Direction, isClassOf, keyOf, nameOf, towards } from "./shapes.ts";

export interface Compiled {
  readonly rules: RuleSet;
  /** Those on a property, or else all. */
  implicit(predicate?: string): readonly Implicit[];
}

/** A rule, with one of its variables taken for an unnamed element. */
interface Demand {
  readonly rule: Rule;
  readonly element: string;
  /** If the rule has an edge, the way from the element's parent. */
  readonly direction?: Direction;
  /** What the rule then says of that parent, unless it asks more of the element than to be in some classes. */
  readonly rest?: Rule & { readonly parent: string };
}

/**
 * What new rules, each over at most one edge, make of the implicit existentials of a program.
 *
 * @param fresh the classes that the program does not mention, and that an unnamed element can therefore be put in
 * @returns nothing if an element may meet the body of a rule, and no lemma is known to see to its head
 */
export function lemmasFor(
  own: RuleSet,
  fresh: ReadonlySet<string>,
  base: Compiled,
  edges: Edges,
  checkpoint: Checkpoint,
): Rule[] | undefined {
  const isNew = (name: string): boolean => fresh.has(name);
  const isImposing = ({ head }: Rule, variable: string): boolean => !classesOf(head, variable).some(isNew);
  const demands = own.rules.flatMap(demandsOf).filter(({ rule, element }) => isImposing(rule, element));
  const index = ruleIndexOf(joinRules([base.rules, own]));
  const members = new Members(existentialsFor(demands, base, edges), index, edges, isNew, checkpoint);
  const open = demands.map(({ rule, element, direction, rest }) => {
    const meeting = members.having(classesOf(rule.body, element), direction);
    // The parent may be unnamed too, and a lemma must not ask more of that.
    return { rest: rest && !isImposing(rest, rest.parent) ? rest : undefined, meeting, done: 0n };
  });

  const lemmas: Rule[] = [];
  for (let before = -1; before < lemmas.length || members.deepen(); ) {
    before = lemmas.length;
    members.settle();
    for (const demand of open) {
      const { rest, meeting, done } = demand;
      if (!rest) continue;
      demand.done = meeting.certain;
      for (const trigger of new Set(members.list(meeting.certain & ~done).map((one) => one.trigger))) {
        const lemma = { head: rest.head, body: [atom(trigger, variable(rest.parent)), ...rest.body] };
        lemmas.push(lemma);
        members.add(lemma);
      }
    }
  }
  return open.every(({ meeting, done }) => meeting.possible === done) ? lemmas : undefined;
}

function demandsOf(rule: Rule): Demand[] {
  const { head, body } = rule;
  const edge = body.find(isEdge);
  return variablesOf([...head, ...body]).map((element) => {
    const parent = edge?.terms.map(nameOf).find((other) => other !== element);
    if (!edge || parent === undefined) return { rule, element };
    const left = body.filter((part) => part !== edge && !isClassOf(part, element));
    const rest = variablesOf([...head, ...left]).includes(element) ? undefined : { head, body: left, parent };
    return { rule, element, direction: towards(edge, element), rest };
  });
}

/** Only those can matter whose successors some demand is about. */
function existentialsFor(demands: readonly Demand[], base: Compiled, edges: Edges): readonly Implicit[] {
  const roles = new Map<string, Direction>();
  for (const { direction } of demands) {
    const arrivals = direction && edges.arrivals(direction);
    if (!arrivals || arrivals.isLoose) return base.implicit();
    for (const role of arrivals.roles) roles.set(keyOf(role), role);
  }
  return [...roles.values()].flatMap((role) =>
    base.implicit(role.predicate).filter((one) => one.inverse === role.inverse),
  );
}
