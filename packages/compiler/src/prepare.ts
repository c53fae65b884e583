import type { Strategy } from "@tyto/dlp";
import type { SchemaAxiom } from "@tyto/owl";
import type { Checkpoint } from "./checkpoint.ts";
import { inverse, is, isNot, type Role, X } from "./clause.ts";
import { addDetours } from "./normalise/detours.ts";
import { addNominalPaths, NEWCOMER } from "./normalise/junctions.ts";
import { assertedClasses, type NormalForm } from "./normalise/normal-form.ts";
import { normalise } from "./normalise/normalise.ts";
import { addPinnedValues } from "./normalise/pinned-values.ts";
import { RBox } from "./normalise/rbox.ts";
import { addSelfLoops } from "./normalise/self.ts";
import { familiesOf } from "./skolemise/families.ts";
import { type Families, FEW } from "./skolemise/family-sets.ts";
import { addGenerics } from "./skolemise/generics.ts";
import { type NominalEdges, nominalEdges } from "./skolemise/nominals.ts";
import { precedenceOf } from "./skolemise/precedence.ts";
import type { Problem } from "./skolemise/problem.ts";
import { Reach } from "./skolemise/reach.ts";
import { type Skolemised, skolemise } from "./skolemise/skolemise.ts";
import { addExcessiveSums } from "./skolemise/sums.ts";
import { Vocabulary } from "./vocabulary.ts";

export interface PrepareOptions {
  readonly strategy?: Strategy;
  /** How many closures saturation may keep. */
  readonly budget?: number;
  /** Set to false to saturate as if unnamed elements could be anything. The answers are the same. */
  readonly prune?: boolean;
  /** Set to saturate nothing, and leave all successors to the engine. The answers are the same. */
  readonly unfold?: boolean;
}

/** An ontology that is ready to be saturated. */
export interface Prepared {
  readonly problem: Problem;
  readonly axioms: readonly SchemaAxiom[];
  readonly vocabulary: Vocabulary;
  readonly rbox: RBox;
  readonly form: NormalForm;
  readonly reach: Reach;
  readonly nominals: NominalEdges;
  readonly skolemised: Skolemised;
}

/** The stages before saturation. */
export function prepare(
  axioms: readonly SchemaAxiom[],
  options: PrepareOptions = {},
  checkpoint?: Checkpoint,
): Prepared {
  const { strategy = "skolem", budget = Number.POSITIVE_INFINITY, prune = true, unfold = false } = options;
  const vocabulary = new Vocabulary();
  const rbox = new RBox(axioms, vocabulary, checkpoint);
  const form = normalise(axioms, vocabulary, rbox, checkpoint);
  addPinnedValues(form, axioms, vocabulary, rbox, checkpoint);
  const countsItself = addSelfLoops(form, vocabulary, checkpoint);

  if (prune) addExcessiveSums(form, vocabulary, rbox);
  const generics = addGenerics(form, vocabulary, rbox);
  const families = familiesOf(form, vocabulary, rbox, checkpoint);
  const asserted = assertedClasses(form, vocabulary);
  const reachable = [...vocabulary.nominals.values()].filter((nominal) => asserted.has(nominal));
  // The classes of unnamed elements tell which of them can be merged or be nominals, and which few belong on one worker.
  const meetsOthers = [form.atMost, form.pairwise, form.comparedPairs, reachable].some(({ length }) => length > 0);
  const bounds = {
    nominals: reachable,
    unlimited: countsItself || !prune || (!meetsOthers && families.length > FEW),
    checkpoint,
  };
  const edges = new Reach(form, families, bounds);
  const clauses = form.clauses.length;
  addPaths(form, vocabulary, rbox, edges, checkpoint);
  const reach = form.clauses.length === clauses ? edges : new Reach(form, families, bounds);
  const nominals = nominalEdges(form, families, reach, vocabulary, checkpoint);
  const skolemised = skolemise(form, families, reach, {
    strategy,
    countsItself,
    generics,
    delicate: nominals.delicate,
  });

  const markers = { unfolded: vocabulary.freshClass("m"), named: vocabulary.freshClass("m") };
  const naming = nominals.delicate === 0n ? [] : bounds.nominals.map((one) => [isNot(one, X), is(markers.named, X)]);
  const problem: Problem = {
    clauses: form.clauses.concat(naming),
    instances: nominals.clauses,
    groups: unfold ? skolemised.groups.map((group) => ({ ...group, treatment: "unfold" })) : skolemised.groups,
    pairwise: form.pairwise,
    ranges: vocabulary.ranges,
    precedence: precedenceOf(form, vocabulary.classes.length, checkpoint),
    dataRoles: vocabulary.properties.map(({ data }) => data),
    selves: vocabulary.selves,
    countsItself,
    reach: bounds.unlimited ? undefined : { classes: reach.classes, roles: reach.roles },
    markers,
    budget,
  };
  return { problem, axioms, vocabulary, rbox, form, reach, nominals, skolemised };
}

/** Adds the property facts whose paths pass through unnamed elements. */
function addPaths(form: NormalForm, vocabulary: Vocabulary, rbox: RBox, reach: Reach, checkpoint?: Checkpoint): void {
  const canReturn = (down: Role, up: Role): boolean => (reach.byRole(down) & reach.byRole(inverse(up))) !== 0n;
  addDetours(form, vocabulary, rbox, canReturn, checkpoint);
  const nominalsBy = (role: Role, fromRoots: boolean): string[] => {
    const linked = reach.byRole(role) & reach.named;
    const isDeep = (families: Families): boolean => families !== 0n && (fromRoots || reach.parents(families) !== 0n);
    const nominals = [...(linked === 0n ? [] : vocabulary.nominals)].flatMap(([individual, nominal]) =>
      isDeep(linked & reach.inClass(nominal)) ? individual : [],
    );
    return isDeep(linked & reach.parents(reach.crowding)) ? [...nominals, NEWCOMER] : nominals;
  };
  addNominalPaths(form, vocabulary, rbox, nominalsBy, checkpoint);
}
