import type { Id } from "@tyto/dlp";
import type { Scope } from "../check/scope.ts";
import { Phase } from "../evaluate/evaluator.ts";
import { NO_ROW, Relation } from "../evaluate/relation.ts";
import { type AtMost, binaryTest, bodyOf, rule as ruleOf, X } from "../program/rule.ts";
import { isIndividual } from "../universe.ts";
import type { Workspace } from "../workspace.ts";
import { pairsIn } from "./distinctness.ts";
import type { Merges } from "./merges.ts";

/**
 * Adds the merges in scope that the lower bound forces. These are settled once, by union-find, and then no longer concern the
 * model search. They may force more, so the caller starts again with them until there are none.
 *
 * @returns whether there were any
 */
export function addCertainMerges(workspace: Workspace, merges: Merges, scope: Scope): boolean {
  const { program, bounds, evaluator, magic } = workspace;
  const equal = new Relation(2);
  for (const rule of program.rules) {
    if (rule.head.length > 0 || rule.equalities.length !== 1) continue;
    const [args] = rule.equalities;
    const apart = binaryTest(...args, (one, other) => one !== other && isIndividual(one) && isIndividual(other));
    const body = rule.body.map((part) => bounds.certain(part));
    const [head, filters] = [{ relation: equal, args }, [...magic.forced(rule), apart]];
    for (const guard of scope.instancesOf(rule)) {
      magic.demandBody(rule, guard, []);
      evaluator.addRule({ head, body: [...guard, ...body], filters }, Phase.instance, 0);
    }
  }
  const functional = program.atMost.filter(({ limit }) => limit === 1);
  for (const restriction of functional) {
    for (const guard of scope.ownersOf(restriction)) magic.demandBody(ruleOf([], bodyOf(restriction)), guard, []);
  }
  evaluator.run();

  if (equal.size === 0 && !functional.some((restriction) => hasTwoNeighbours(restriction, workspace))) return false;

  // Congruence closure over the functional edges, so that a cascade of merges along them takes one round.
  const pending = [...pairsIn([equal.data.subarray(0, 2 * equal.size)])];
  const neighbourOf = functional.map((restriction) => {
    const neighbours = new Map<Id, Id>();
    for (const [owner, neighbour] of certainEdges(restriction, workspace)) file(neighbours, owner, neighbour, pending);
    return neighbours;
  });
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const before = pair.map((id) => merges.find(id));
    if (!merges.union(...pair)) continue;
    const root = merges.find(pair[0]);
    const former = before[0] === root ? before[1] : before[0];
    for (const neighbours of neighbourOf) {
      if (neighbours.has(former)) file(neighbours, root, neighbours.get(former) as Id, pending);
    }
  }
  return true;
}

function file(neighbours: Map<Id, Id>, owner: Id, neighbour: Id, pending: [Id, Id][]): void {
  const other = neighbours.get(owner);
  if (other === undefined) neighbours.set(owner, neighbour);
  else pending.push([other, neighbour]);
}

/** The rows of the edge relation, as owner and neighbour, that the restriction certainly counts. */
function* certainEdges(
  { guard, edge }: AtMost,
  { bounds }: Workspace,
  only?: (row: number) => boolean,
): Generator<[Id, Id]> {
  const edges = bounds.lower(edge.predicate);
  const column = edge.args.indexOf(X);
  for (let row = 0; row < edges.size; row++) {
    const [owner, neighbour] = [edges.data[2 * row + column], edges.data[2 * row + 1 - column]];
    if (!isIndividual(neighbour) || (only && !only(row))) continue;
    if (!guard || bounds.lower(guard.predicate).has(edges.row(row), [column])) yield [owner, neighbour];
  }
}

function hasTwoNeighbours(restriction: AtMost, workspace: Workspace): boolean {
  const edges = workspace.bounds.lower(restriction.edge.predicate);
  const column = restriction.edge.args.indexOf(X);
  const { previous } = edges.index([column]).update();
  const followsAnother = (row: number): boolean => {
    let other = previous[row];
    const neighbour = (at: number): Id => edges.data[2 * at + 1 - column];
    while (other !== NO_ROW && (!isIndividual(neighbour(other)) || neighbour(other) === neighbour(row)))
      other = previous[other];
    return other !== NO_ROW;
  };
  return !certainEdges(restriction, workspace, followsAnother).next().done;
}
