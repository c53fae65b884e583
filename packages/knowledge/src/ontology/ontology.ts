import {
  type Gap,
  type Implicit,
  implicitOn,
  type Program,
  type RuleSet,
  type Signature,
  type Strategy,
  withoutHints,
} from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { type Axiom, isSchemaAxiom, type SchemaAxiom } from "@tyto/owl";
import type { CompileSettings, Settings } from "../api.ts";
import { digest } from "../digest.ts";
import { joinRules, renameHelpers } from "./atoms.ts";
import type { CompileWorkers } from "./compilation.ts";
import { locate } from "./locate.ts";
import type { Schema } from "./schema.ts";
import { mergeSignatures } from "./signature.ts";

export interface Rules extends RuleSet {
  readonly gaps: readonly Gap[];
}

/** Without `implicit`, it is only an addition to rules that were there before. */
interface Compiled extends Rules {
  readonly implicit?: readonly Implicit[];
}

/** Compiled rules, by the digest of the axioms that were added to the ontology. Plain data, so it can go to a thread. */
export type Compilations = Map<string, Compiled>;

/** Rules, and the compilation that they start from. */
interface Layered {
  readonly rules: Rules;
  readonly bottom: Pick<Program, "implicit">;
}

const COMPILATIONS_KEPT = 32;
const NO_PROGRAM: Required<Compiled> = { rules: [], atMost: [], successors: [], gaps: [], implicit: [] };

/** The programs and schema documents of a knowledge base, as one. It compiles only what no program already has. */
export class Ontology {
  readonly signature: Signature;
  readonly prefixes: Readonly<Record<string, string>>;
  /** The IRIs of the ontologies that it holds whole. */
  readonly names: readonly string[];
  private parsed: readonly Axiom[] | undefined;

  constructor(
    readonly programs: readonly Program[],
    private readonly schema: Schema | undefined,
    private readonly settings: CompileSettings & Pick<Settings, "magicSets">,
    readonly compilations: Compilations = new Map(),
    private readonly workers?: CompileWorkers,
  ) {
    const parts = schema ? [...programs, schema] : programs;
    this.signature = mergeSignatures(parts.map((part) => part.signature));
    this.names = parts.flatMap((part) => part.ontologies);
    this.prefixes = Object.fromEntries(parts.toReversed().flatMap((part) => Object.entries(part.prefixes)));
  }

  /** Changes whenever `axioms` does. */
  fingerprint(): string {
    return digest([this.programs.map((one) => one.digest ?? [one.prefixes, one.axioms]), this.schema?.axioms]);
  }

  /** The schema axioms, and the annotations that the programs carry. One that several sources have stands once. */
  async axioms(): Promise<readonly Axiom[]> {
    if (!this.parsed) {
      const { axiomKey, axiomsOf } = await import("./functional.ts");
      const all = [...this.programs.flatMap(axiomsOf), ...(this.schema?.axioms ?? [])];
      const sources = this.programs.length + Number(!!this.schema?.axioms.length);
      this.parsed = sources > 1 ? [...new Map(all.map((axiom) => [axiomKey(axiom), axiom])).values()] : all;
    }
    return this.parsed;
  }

  async schemaAxioms(): Promise<SchemaAxiom[]> {
    return (await this.axioms()).filter(isSchemaAxiom);
  }

  /** The rules that were written or edited by hand, which no axiom accounts for. */
  handWritten(): RuleSet {
    const edited = this.programs.filter((program) => !program.compiledBy);
    return joinRules(edited.map((program, index) => renameHelpers(program, `Own${index}`)));
  }

  /**
   * The rules for the ontology together with more axioms.
   *
   * @param lasting those that many calls have in common
   */
  async rules(lasting: readonly SchemaAxiom[], passing: readonly SchemaAxiom[], limits: Limits): Promise<Rules> {
    const [program = NO_PROGRAM] = this.programs;
    const base = await this.layer(
      this.isCompiled() ? { rules: program, bottom: program } : undefined,
      [],
      lasting,
      limits,
    );
    return (await this.layer(base, lasting, passing, limits)).rules;
  }

  /** @param held the axioms that `base` has beyond the ontology */
  private async layer(
    base: Layered | undefined,
    held: readonly SchemaAxiom[],
    added: readonly SchemaAxiom[],
    limits: Limits,
  ): Promise<Layered> {
    if (base && added.length === 0) return base;
    const key = digest([held, added]);
    const rules: Compiled =
      this.compilations.get(key) ??
      (base && (await this.extend(base, held, added, limits))) ??
      (await this.compile([...held, ...added], limits));
    // A map keeps the order of insertion, so its first key is the one least recently used.
    this.compilations.delete(key);
    this.compilations.set(key, rules);
    if (this.compilations.size > COMPILATIONS_KEPT) this.compilations.delete([...this.compilations.keys()][0]);
    if (!base || rules.implicit) return { rules, bottom: rules as Required<Compiled> };
    const gaps = [...base.rules.gaps, ...rules.gaps];
    return { rules: Object.assign(joinRules([base.rules, rules]), { gaps }), bottom: base.bottom };
  }

  private async extend(
    { rules, bottom }: Layered,
    held: readonly SchemaAxiom[],
    added: readonly SchemaAxiom[],
    limits: Limits,
  ): Promise<Rules | undefined> {
    const { programs, settings } = this;
    if (settings.magicSets === false || this.strategy() === "pure" || programs.some(({ compiledBy }) => !compiledBy))
      return undefined;
    const [{ extend }, { roleAxiomsOf }] = await Promise.all([import("./compilation.ts"), import("./functional.ts")]);
    const base = {
      rules,
      implicit: (predicate?: string) => (predicate === undefined ? bottom.implicit : implicitOn(bottom, predicate)),
      axioms: [...programs.flatMap(roleAxiomsOf), ...(this.schema?.axioms ?? []), ...held],
    };
    return extend(base, added, held.length > 0 ? "y" : "x", () => limits.checkpoint());
  }

  private strategy(): Strategy | undefined {
    return this.settings.strategy ?? this.programs.find((program) => program.compiledBy)?.compiledBy;
  }

  private isCompiled(): boolean {
    if (this.programs.length > 1 || this.schema?.axioms.length) return false;
    const { compiledBy, digest: isCurrent } = this.programs[0] ?? {};
    // The rules of version 1 miss some of what their axioms entail, so those are compiled again.
    return !compiledBy || (!!isCurrent && compiledBy === (this.settings.strategy ?? compiledBy));
  }

  private async compile(extension: readonly SchemaAxiom[], limits: Limits): Promise<Compiled> {
    const { compileAxioms } = await import("./compilation.ts");
    const strategy = this.strategy();
    const axioms = [...(await this.schemaAxioms()), ...extension];
    const compiled = await compileAxioms(axioms, { ...this.settings, strategy }, limits, this.workers);
    const noted = this.programs.flatMap((program) => program.gaps);
    const kept = noted.length > 0 ? (await import("./functional.ts")).notAbout(axioms, noted) : [];
    const gaps = [...kept, ...locate(compiled.gaps, this.schema)];
    const own = this.handWritten();
    return {
      ...joinRules([own.rules.length > 0 ? withoutHints(compiled) : compiled, own]),
      gaps,
      implicit: compiled.implicit,
    };
  }
}
