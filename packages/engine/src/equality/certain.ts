import type { Id } from "@tyto/dlp";
import type { Scope } from "../check/scope.ts";
import { IntList } from "../evaluate/columns.ts";
import { Phase } from "../evaluate/evaluator.ts";
import { PagedInts } from "../evaluate/paged.ts";
import { NO_ROW, Relation } from "../evaluate/relation.ts";
import { type AtMost, binaryTest, bodyOf, rule as ruleOf, X } from "../program/rule.ts";
import { isIndividual } from "../universe.ts";
import type { Workspace } from "../workspace.ts";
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
  const pending = new IntList();
  for (const id of equal.data.subarray(0, 2 * equal.size)) pending.push(id);
  /** A table has, for each owner, one of its neighbours plus one. */
  const file = (neighbours: PagedInts, owner: Id, neighbour: Id): void => {
    const other = neighbours.get(owner) - 1;
    if (other < 0) {
      neighbours.set(owner, neighbour + 1);
    } else {
      pending.push(other);
      pending.push(neighbour);
    }
  };
  const neighbourOf = functional.map((restriction) => {
    const neighbours = new PagedInts();
    someCertainEdge(restriction, workspace, (_, owner, neighbour) => void file(neighbours, owner, neighbour));
    return neighbours;
  });
  while (pending.length > 0) {
    const one = merges.find(pending.items[--pending.length]);
    const other = merges.find(pending.items[--pending.length]);
    if (!merges.union(one, other)) continue;
    const root = merges.find(one);
    const former = one + other - root;
    for (const neighbours of neighbourOf)
      if (neighbours.get(former) > 0) file(neighbours, root, neighbours.get(former) - 1);
  }
  return true;
}

/** Goes through the rows of the edge relation that the restriction certainly counts, until one passes the test. */
function someCertainEdge(
  { guard, edge }: AtMost,
  { bounds }: Workspace,
  test: (row: number, owner: Id, neighbour: Id) => boolean | undefined,
): boolean {
  const { data, size } = bounds.lower(edge.predicate);
  const guarded = guard && bounds.lower(guard.predicate);
  const column = edge.args.indexOf(X);
  for (let row = 0; row < size; row++) {
    const owner = data[2 * row + column];
    const neighbour = data[2 * row + 1 - column];
    if (isIndividual(neighbour) && (!guarded || guarded.has1(owner)) && test(row, owner, neighbour)) return true;
  }
  return false;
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
  return someCertainEdge(restriction, workspace, followsAnother);
}
