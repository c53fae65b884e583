import type { Gap } from "@tyto/dlp";
import { isLocal } from "@tyto/engine";
import { atomsOf, axiomKey, factsOf, type Theory } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { isSchemaAxiom, type SchemaAxiom, signatureOf } from "@tyto/owl";
import { minimise, type Suffices, shortPrefix } from "./minimise.ts";
import { Modules, namesIn } from "./module.ts";
import { neighbourhoods, tupleKey } from "./neighbourhood.ts";
import { type FactPremise, handWrittenLines, namesBehind, type Premise, statedAs } from "./premises.ts";
import { seedsOf, withoutFacts } from "./seeds.ts";
import { type Predicate, predicatesOf, type Rules, type Trials, tuplesOf } from "./trials.ts";

/** What a search can leave out: an axiom, a hand-written line, or the keys of some stored facts, in JSON. */
export type Part = SchemaAxiom | Premise | string;
type Excluded = ReadonlySet<Part>;

export function partsOf(lines: readonly Premise[]): Part[] {
  return lines.flatMap((line): Part[] => {
    if (line.kind !== "fact") return [line.kind === "axiom" ? line.axiom : line];
    const keys = line.tuples.map(tupleKey);
    const parts = line.axiom.kind === "differentIndividuals" ? keys.map((key) => [key]) : [keys];
    return parts.map((part) => JSON.stringify(part));
  });
}

/**
 * Finds minimal sets of lines for a claim. The facts come first, since with the rules fixed a trial needs no compiling.
 * Fewer axioms cannot make any of them needless.
 */
export class Justifier {
  /** Those of the rules that were tried with nothing left out. They say why a proof may have been missed. */
  readonly gaps: Gap[] = [];
  private readonly handWritten: readonly Premise[];
  /** The names that bear on the claim, whatever the facts. */
  private readonly names: readonly string[];
  private extended: Theory | undefined;

  constructor(
    private readonly trials: Trials,
    private readonly modules: Modules,
    private readonly limits: Limits,
  ) {
    const { claim, reasoner, assumed } = trials;
    const own = reasoner.ontology.handWritten();
    this.handWritten = handWrittenLines(reasoner.ontology);
    this.names = [
      ...assumed.flatMap(({ name }) => namesBehind(name)),
      ...claim.definitions(modules.axioms).flatMap(namesIn),
      ...atomsOf(own).flatMap((each) => (each.kind === "predicate" ? [each.predicate] : [])),
      ...own.atMost.map(({ predicate }) => predicate),
    ];
  }

  /** Nothing, if the claim was not found to follow without the parts that are excluded. */
  async find(excluded: Excluded = new Set()): Promise<Premise[] | undefined> {
    const { statement } = this.trials.claim;
    // Most proofs lie among the nearest axioms, so the rest of the module, which may be hard, is seldom compiled.
    const near = statement && isSchemaAxiom(statement) && (await this.nearest([], excluded));
    if (near) return minimise(near, this.sufficesWith([]));
    const facts = await this.leastFacts(excluded);
    if (!facts) return undefined;
    const lines = (await this.nearest(facts, excluded)) ?? this.linesFor(predicatesOf(tuplesOf(facts)), excluded);
    return [...(await minimise(lines, this.sufficesWith(facts))), ...facts];
  }

  private nearest(facts: readonly FactPremise[], excluded: Excluded): Promise<Premise[] | undefined> {
    const lines = this.linesFor(predicatesOf(tuplesOf(facts)), excluded);
    return shortPrefix(lines, this.sufficesWith(facts));
  }

  private async leastFacts(excluded: Excluded): Promise<FactPremise[] | undefined> {
    const { trials, limits } = this;
    const schema = await this.rulesFor([], excluded);
    if (excluded.size === 0) this.gaps.push(...schema.gaps);
    if (trials.runClaim(schema.rules, [])) return [];
    if (this.isDetached() && isLocal(schema.rules)) return undefined;

    const theory = await this.theory();
    if (excluded.size === 0) this.gaps.push(...theory.gaps);
    const facts = withoutFacts(
      theory.facts,
      new Set([...excluded].filter(isFacts).flatMap((keys) => JSON.parse(keys))),
    );
    const { rules: all } = excluded.size === 0 ? theory : await this.rulesFor(facts.predicates(), excluded);
    const world = { rules: all, facts };
    const seeds = seedsOf(trials, world, excluded.size === 0 ? theory : undefined, limits);
    if (!seeds) return undefined;
    for (const near of neighbourhoods(world, seeds, limits)) {
      const { rules } = await this.rulesFor(predicatesOf(near), excluded);
      if (!trials.runClaim(rules, near)) continue;
      const tuples = await minimise(near, (some) => trials.runClaim(rules, some));
      const lines = statedAs(tuples, trials.reasoner);
      // An assertion may say more than those of its facts that were needed, and so make other lines needless.
      const needed = new Set(tuples.map(tupleKey));
      if (tuplesOf(lines).every((tuple) => needed.has(tupleKey(tuple)))) return lines;
      const wider = await this.rulesFor(predicatesOf(tuplesOf(lines)), excluded);
      return minimise(lines, (some) => trials.runClaim(wider.rules, tuplesOf(some)));
    }
    throw new Error("what followed from the facts does not follow from a copy of them");
  }

  /** A trial compiles only the module of its lines. Once a chain is cut, that is far less, and often one seen before. */
  private sufficesWith(facts: readonly FactPremise[]): Suffices<Premise> {
    const names = this.namesFor(predicatesOf(tuplesOf(facts)));
    return (some) => {
      const axioms = some.flatMap((line) => (line.kind === "axiom" ? [line.axiom] : []));
      const rules = some.filter((line) => line.kind === "rule");
      return this.trials.proveClaim([...rules, ...new Modules(axioms).over(names).map(lineOf), ...facts]);
    };
  }

  /** Where the module is most of the ontology, the rules that are at hand will do. */
  private async rulesFor(predicates: readonly Predicate[], excluded: Excluded): Promise<Rules> {
    const lines = this.linesFor(predicates, excluded);
    const isWhole = 2 * lines.length > this.modules.axioms.length && [...excluded].every(isFacts);
    return isWhole ? this.theory() : this.trials.rulesOf(lines, predicates);
  }

  /** Rules go first: where a compiled program was edited, they are what is in force. */
  private linesFor(predicates: readonly Predicate[], excluded: Excluded): Premise[] {
    const module = this.modules.over(this.namesFor(predicates), excluded);
    // An axiom may be stated twice.
    const gone = new Set([...excluded].flatMap((part) => (isFacts(part) ? [] : axiomKey(part))));
    const axioms = gone.size === 0 ? module : module.filter((axiom) => !gone.has(axiomKey(axiom)));
    return [...this.handWritten.filter((line) => !excluded.has(line)), ...axioms.map(lineOf)];
  }

  private namesFor(predicates: readonly Predicate[]): string[] {
    return [...predicates.flatMap(({ name }) => namesBehind(name)), ...this.names];
  }

  /** The claim names no individual. So if the rules cannot lead to one either, the data has no say. */
  private isDetached(): boolean {
    const { statement } = this.trials.claim;
    if (!statement || !isSchemaAxiom(statement) || statement.kind === "hasKey") return false;
    return signatureOf([statement]).individual.size === 0;
  }

  private async theory(): Promise<Theory> {
    const { claim, reasoner } = this.trials;
    const facts = claim.obligations.flatMap(({ assumptions }) => assumptions.flatMap(({ axiom }) => factsOf(axiom)));
    const axioms = claim.definitions(this.modules.axioms);
    const isSame = axioms.length === 0 && facts.length === 0;
    this.extended ??= isSame ? reasoner.theory : await reasoner.extend({ axioms, facts }, this.limits);
    return this.extended;
  }
}

const lineOf = (axiom: SchemaAxiom): Premise => ({ kind: "axiom", axiom });
const isFacts = (part: Part): part is string => typeof part === "string";
