import { type Checkpoint, sparing } from "../checkpoint.ts";
import { type Clause, flip, ground, hasNeighbour, inverse, isNot, type Literal, type Predicate, Y } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { NormalForm } from "../normalise/normal-form.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Family } from "./family.ts";
import type { Families } from "./family-sets.ts";
import type { Reach } from "./reach.ts";
import { Told } from "./told.ts";

/** A nominal that takes more clauses than this would put too many side conditions on the closures above it. */
const MOST_INSTANCES = 64;
/** Unless they are all about so few of its classes. */
const FEW_CLASSES = 16;

/** What lets saturation reason about successors that are nominals. */
export interface NominalEdges {
  readonly clauses: readonly Clause[];
  /** The class and the individual of each ground atom. */
  readonly atoms: readonly { readonly predicate: Predicate; readonly individual: string }[];
  /** The families for which the clauses are not enough. */
  readonly delicate: Families;
}

/**
 * A successor that is in `{o}` stays in saturation, as a stand-in for `o`: it keeps its edges, and is counted. But its
 * classes are those of `o`, of which only the program will know. So each clause over an edge gets an instance,
 *
 *     D(x) ∨ ¬R(x, y) ∨ E(y)     gives     ¬{o}(y) ∨ D(x) ∨ ¬R(x, y) ∨ E(o),
 *
 * and a filler `C` passes to the nominal by `¬{o}(y) ∨ ¬C(y) ∨ C(o)`. Ground literals are least in the ordering, so they
 * go through saturation as side conditions, and come out in the rules.
 *
 * Stand-ins do not do where it matters that two of them are one: under `≥2`, under a constraint on two roles, and where
 * the nominal counts its neighbours.
 */
export function nominalEdges(
  form: NormalForm,
  families: readonly Family[],
  reach: Reach,
  vocabulary: Vocabulary,
  checkpoint?: Checkpoint,
): NominalEdges {
  const result = { clauses: [] as Clause[], atoms: [] as NominalEdges["atoms"][number][], delicate: 0n };
  if (reach.named === 0n) return result;
  const constrained = form.roleConstraints.flat().flatMap(({ symbol }) => [symbol, inverse(symbol)]);
  const several = reach.sets.list(reach.named).filter((index) => families[index].existentials[0].count > 1);
  result.delicate = constrained.reduce((set, role) => set | reach.byRole(role), reach.crowding | reach.union(several));

  const tick = sparing(checkpoint);
  const told = new Told(form.clauses);
  const byRole = edgeClauses(form);
  for (const [individual, nominal] of vocabulary.nominals) {
    const standIns = reach.inClass(nominal) & reach.named & ~result.delicate;
    if (standIns === 0n || reach.parents(standIns) === 0n) continue;
    const fillers = reach.sets
      .list(standIns)
      .flatMap((index) => families[index].existentials.flatMap(({ filler }) => filler ?? []));
    const over = [...byRole].flatMap(([role, clauses]) => ((reach.byRole(role) & standIns) === 0n ? [] : [clauses]));
    const instances = over.reduce((sum, clauses) => sum + clauses.length, new Set(fillers).size);
    const askFewThings = (): boolean =>
      instances * vocabulary.nominals.size <= form.clauses.length &&
      new Set(over.flat(2).flatMap((one) => (isClassOfY(one) ? one.symbol : []))).size <= FEW_CLASSES;
    if (instances > MOST_INSTANCES && !askFewThings()) {
      result.delicate |= standIns;
      continue;
    }
    const known = told.consequences([nominal]) ?? new Set([nominal]);
    const numbers = new Map<Predicate, number>();
    const onNominal = ({ symbol: predicate, positive }: Literal): Literal => {
      if (!numbers.has(predicate)) numbers.set(predicate, result.atoms.push({ predicate, individual }) - 1);
      return ground(numbers.get(predicate) as number, positive);
    };
    const add = (rest: Clause, classes: Clause): void => {
      tick();
      if (classes.some(({ positive, symbol }) => positive && known.has(symbol))) return;
      result.clauses.push([
        isNot(nominal, Y),
        ...rest,
        ...classes.filter(({ symbol }) => !known.has(symbol)).map(onNominal),
      ]);
    };
    for (const clause of over.flat())
      add(
        clause.filter((one) => !isClassOfY(one)),
        clause.filter(isClassOfY),
      );
    for (const filler of new Set(fillers)) add([isNot(filler, Y)], [{ ...isNot(filler, Y), positive: true }]);
  }
  return result;
}

const isClassOfY = ({ kind, left }: Literal): boolean => kind === "class" && left === Y;

/** The clauses over an edge that speak of the classes of `y`, seen from either end, by a role of that edge. */
function edgeClauses({ clauses, detours }: NormalForm): MultiMap<number, Clause> {
  const byRole = new MultiMap<number, Clause>();
  const skipped = new Set(detours);
  for (const clause of clauses.filter((one) => hasNeighbour(one) && !skipped.has(one))) {
    for (const seen of [clause, flip(clause)]) {
      const edge = seen.find(({ kind, positive }) => kind === "role" && !positive);
      if (edge && seen.some(isClassOfY)) byRole.add(edge.symbol, seen);
    }
  }
  return byRole;
}
