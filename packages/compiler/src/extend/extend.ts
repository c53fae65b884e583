import { type BodyAtom, type Gap, isEdge, type Rule, type RuleSet } from "@tyto/dlp";
import { forEachEntity, type SchemaAxiom, toFunctional } from "@tyto/owl";
import type { Checkpoint } from "../checkpoint.ts";
import { normalise } from "../normalise/normalise.ts";
import { RBox } from "../normalise/rbox.ts";
import { withIndividuals } from "../rules/individuals.ts";
import { RuleWriter } from "../rules/rules.ts";
import { nominalRules } from "../rules/successors.ts";
import { Vocabulary } from "../vocabulary.ts";
import { Edges } from "./edges.ts";
import { type Compiled, lemmasFor } from "./lemmas.ts";

/** What the `skolem` strategy has made of an ontology. */
export interface Extensible extends Compiled {
  /** At least its role inclusions and datatype definitions, and any axiom with a class that starts with `_`. */
  readonly axioms: readonly SchemaAxiom[];
}

export interface Addition extends RuleSet {
  readonly gaps: readonly Gap[];
}

const CLASS_AXIOMS: ReadonlySet<string> = new Set(["subClassOf", "equivalentClasses", "disjointClasses"]);

/**
 * The rules to add to a compiled ontology for more axioms, whose classes are new if they start with `_`.
 *
 * On individuals, their clauses are all that it takes. An unnamed element meets a clause by being in a new class, and
 * what that tells its parent becomes a rule about the trigger of its existential.
 *
 * @param suffix keeps the helpers apart from those of earlier additions
 * @returns nothing if only saturation can tell: the axioms call for successors, or ask something of one that depends on
 *   more than its existential
 */
export function extend(
  base: Extensible,
  axioms: readonly SchemaAxiom[],
  suffix: string,
  checkpoint: Checkpoint,
): Addition | undefined {
  const edges = new Edges(base.rules);
  // An element that counts itself among its neighbours may be its own parent.
  if (base.rules.atMost.some((counted) => edges.arrivals(counted).hasLoops)) return undefined;
  const vocabulary = new Vocabulary(suffix);
  const own = clausesOf(axioms, base.axioms, vocabulary, edges, checkpoint);
  const fresh = new Set(vocabulary.classes.filter((name) => name[0] === "_"));
  for (const axiom of own ? base.axioms : []) forEachEntity(axiom, (iri) => void fresh.delete(iri));
  const lemmas = own && lemmasFor(own, fresh, base, edges, checkpoint);
  return lemmas && { ...own, rules: own.rules.concat(lemmas) };
}

function clausesOf(
  axioms: readonly SchemaAxiom[],
  context: readonly SchemaAxiom[],
  vocabulary: Vocabulary,
  edges: Edges,
  checkpoint: Checkpoint,
): Addition | undefined {
  if (!axioms.every(({ kind }) => CLASS_AXIOMS.has(kind))) return undefined;
  const rbox = new RBox(context, vocabulary, checkpoint);
  const definitions = context.filter(({ kind }) => kind === "datatypeDefinition");
  const form = normalise([...definitions, ...axioms], vocabulary, rbox, checkpoint);
  const beyondClauses = [
    form.existentials,
    form.atMost,
    form.pairwise,
    form.rules,
    form.safeRules,
    form.pathRules,
    form.globals,
  ];
  if (beyondClauses.some(({ length }) => length > 0) || vocabulary.selves.size > 0 || rbox.hasLeaps) return undefined;

  const writer = new RuleWriter(vocabulary, []);
  const onEdges = (part: BodyAtom): BodyAtom =>
    isEdge(part) ? { ...part, predicate: edges.single(part.predicate) } : part;
  const rules = form.clauses
    .map((clause) => writer.rule(clause))
    // Those are the role inclusions, which the program has.
    .filter(({ head }) => !head.some(isEdge))
    .map(({ head, body }): Rule => ({ head, body: body.map(onEdges) }));
  return {
    rules: withIndividuals(rules.concat(nominalRules(vocabulary, rules)), axioms),
    atMost: [],
    successors: [],
    gaps: form.shortfalls
      .filter(({ axiom }) => axioms.includes(axiom))
      .map(({ kind, axiom }) => ({ kind, subject: toFunctional(axiom) })),
  };
}
