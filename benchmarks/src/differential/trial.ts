import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@tyto/compiler";
import { compileFiles } from "@tyto/knowledge";
import { Limits, type LimitsOptions } from "@tyto/limits";
import { type Axiom, type ClassExpression, classToManchester, isSchemaAxiom } from "@tyto/owl";
import { type Gap, type KnowledgeBase, load, open, type Results } from "@tyto/reasoner";
import {
  BELOW,
  type Case,
  CONTRADICTION,
  document,
  type Findings,
  findingsFrom,
  isQueryClass,
  NAMESPACE,
  type Names,
  namesIn,
  read,
  SAME,
  shortName,
  write,
} from "./cases.ts";
import type { Variant } from "./variants.ts";

const PREDICATES: Readonly<Record<string, string>> = { sameAs: SAME, subClassOf: BELOW };

const local = ({ value }: { readonly value: string }): string => value.slice(value.indexOf("#") + 1);

/** One variant of Tyto on one case, through files and the published library. */
export class Trial {
  /** Those of every answer so far. */
  readonly gaps: Gap[] = [];
  private readonly names: Names;
  private readonly statements = new Set<string>();

  /** @param folder An empty one. */
  constructor(
    private readonly axioms: Case,
    private readonly variant: Variant,
    private readonly folder: string,
    private readonly limits: LimitsOptions,
  ) {
    this.names = namesIn(axioms);
  }

  async findings(): Promise<Findings> {
    const base = await open(await this.files(), { ...this.variant.settings, ...this.limits });
    try {
      const { verdict, gaps } = await base.check(this.limits);
      if (verdict === "inconsistent") return new Set([CONTRADICTION]);
      this.gaps.push(...gaps);
      await this.askAll(base);
      if (this.variant.queried) await this.askExpressions(base);
      if (this.variant.stored && this.names.individuals.length > 0)
        await this.askAbout(this.names.individuals[0], base);
      return findingsFrom(this.statements, this.names);
    } finally {
      base.close();
    }
  }

  private async files(): Promise<string[]> {
    const { compiler, queried, stored } = this.variant;
    if (!compiler && !queried && !stored) return [this.write("all.ofn", this.axioms)];
    const axioms = compiler ? withNamedAssertions(this.axioms) : this.axioms;
    const program = await this.compile(axioms.filter((axiom) => isSchemaAxiom(axiom) && !(queried && queryOf(axiom))));
    const facts = axioms.filter((axiom) => !isSchemaAxiom(axiom));
    return [program, stored ? await this.store(facts, program) : this.write("facts.ofn", facts)];
  }

  private write(name: string, axioms: Case): string {
    const path = join(this.folder, name);
    writeFileSync(path, document(axioms, this.names));
    return path;
  }

  private async compile(schema: Case): Promise<string> {
    const output = join(this.folder, "schema.dlp");
    const { compiler } = this.variant;
    await compileFiles(
      [this.write("schema.ofn", schema)],
      { output },
      new Limits(this.limits),
      compiler && { compile: async (axioms, options) => compile(axioms, { ...options, ...compiler }) },
    );
    return output;
  }

  private async store(facts: Case, program: string): Promise<string> {
    const database = join(this.folder, "facts.db");
    const change = async (file: string, remove: boolean): Promise<void> => {
      await load([file], { database, remove, ...this.limits });
      const base = await open([program, database], this.limits);
      await base.check(this.limits).finally(() => base.close());
    };
    await change(this.write("first.ofn", facts.slice(0, -2)), false);
    const passing = passingFacts(facts, this.names);
    await change(this.write("second.ofn", [...facts.slice(-2), ...passing]), false);
    // It declares nothing, or the declarations would be removed too.
    const removal = join(this.folder, "removal.ofn");
    writeFileSync(removal, document(passing, namesIn([])));
    await change(removal, true);
    return database;
  }

  private async askAll(base: KnowledgeBase): Promise<void> {
    for (const ask of [() => base.materialize(this.limits), () => base.classify({ all: true, ...this.limits })]) {
      for await (const quad of this.noted(await ask())) {
        const [subject, predicate, object] = [quad.subject, quad.predicate, quad.object].map(local);
        this.statements.add(
          predicate === "type" ? `${object} ${subject}` : `${PREDICATES[predicate] ?? predicate} ${subject} ${object}`,
        );
      }
    }
  }

  private async askExpressions(base: KnowledgeBase): Promise<void> {
    for (const [name, expression] of this.axioms.map(queryOf).filter((query) => query !== undefined)) {
      const text = classToManchester(expression, (iri) => `<${iri}>`);
      for await (const member of this.noted(await base.instances(text, this.limits))) {
        this.statements.add(`${name} ${local(member)}`);
      }
    }
  }

  /** Its types by selective queries, in place of those that the broad ones gave. */
  private async askAbout(individual: string, base: KnowledgeBase): Promise<void> {
    for (const name of this.names.classes) this.statements.delete(`${name} ${individual}`);
    const result = await base.query(`SELECT ?type { <${NAMESPACE}${individual}> a ?type }`, this.limits);
    if (result.kind !== "solutions") throw new Error(`SELECT gave ${result.kind}`);
    for await (const { type } of this.noted(result)) if (type) this.statements.add(`${local(type)} ${individual}`);
  }

  private noted<Item>(results: Results<Item>): Results<Item> {
    this.gaps.push(...results.gaps);
    return results;
  }
}

function queryOf(axiom: Axiom): readonly [name: string, expression: ClassExpression] | undefined {
  if (axiom.kind !== "subClassOf" || axiom.sup.kind !== "class") return undefined;
  const name = shortName(axiom.sup.iri);
  return isQueryClass(name) ? [name, axiom.sub] : undefined;
}

/** Moves the expressions of class assertions into the schema, so that the compiler's options apply to them too. */
function withNamedAssertions(axioms: Case): Case {
  return axioms.flatMap((axiom, index): Axiom[] => {
    if (axiom.kind !== "classAssertion" || axiom.expression.kind === "class") return [axiom];
    const expression = { kind: "class", iri: `${NAMESPACE}Asserted${index}` } as const;
    return [
      { kind: "subClassOf", sub: expression, sup: axiom.expression },
      { ...axiom, expression },
    ];
  });
}

/** Facts that are not in the case, and may well merge individuals or contradict it while they last. */
function passingFacts(facts: Case, { classes, individuals }: Names): Case {
  const [one, other] = individuals;
  const type = classes.find((name) => !isQueryClass(name));
  const stated = write(facts);
  const member = `ClassAssertion(:${type} :${one})`;
  // An intersection is stored as its parts, and removing one of those would take it away.
  const isStated = facts.some(
    (fact) => fact.kind === "classAssertion" && write([fact]).match(`:${type}\\b.*:${one}\\)`),
  );
  const merges = other && facts.length % 2 === 0 && !stated.includes("SameIndividual");
  return [...(merges ? [`SameIndividual(:${one} :${other})`] : []), ...(one && type && !isStated ? [member] : [])].map(
    read,
  );
}
