import { admitGaps, type Gap, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type ClassExpression, NOTHING } from "@tyto/owl";
import { directSuperclasses, type Hierarchy, hierarchyOf } from "./classify.ts";

const HELPER = "_asked";

/** Where a class expression stands among the named classes. No list has `owl:Thing` or `owl:Nothing`. */
export class Position {
  /** Nothing, if the expression is unsatisfiable. */
  private readonly above: ReadonlySet<string> | undefined;

  /** @param name The class that stands for the expression in the hierarchy. */
  constructor(
    private readonly name: string,
    private readonly hierarchy: Hierarchy,
    private readonly classes: ReadonlySet<string>,
    readonly gaps: readonly Gap[],
  ) {
    this.above = hierarchy.get(name);
  }

  get isSatisfiable(): boolean {
    return this.above !== undefined;
  }

  /** A named class is among its own equivalents. Those of an unsatisfiable expression are the unsatisfiable classes. */
  equivalents(): string[] {
    const { name, hierarchy, above } = this;
    if (!above) return this.named((iri) => !hierarchy.get(iri));
    return this.named((iri) => iri === name || (above.has(iri) && !!hierarchy.get(iri)?.has(name)));
  }

  /** The satisfiable classes that are strictly below it. */
  subclasses(direct = false): string[] {
    const { name, hierarchy, above } = this;
    if (!above) return [];
    const below = this.named((iri) => !above.has(iri) && !!hierarchy.get(iri)?.has(name));
    if (!direct) return below;
    const isBelow = new Set(below);
    return below.filter((iri) => !strictSuperclasses(iri, hierarchy).some((between) => isBelow.has(between)));
  }

  /** The classes that are strictly above it: for an unsatisfiable expression, all that are satisfiable. */
  superclasses(direct = false): string[] {
    const { name, hierarchy, above } = this;
    if (!above) {
      const all = this.named((iri) => !!hierarchy.get(iri));
      return direct ? mostSpecific(all, hierarchy) : all;
    }
    const found = direct ? new Set(directSuperclasses(name, hierarchy)) : above;
    return this.named((iri) => found.has(iri) && !hierarchy.get(iri)?.has(name));
  }

  private named(isWanted: (iri: string) => boolean): string[] {
    return [...this.classes].filter(isWanted);
  }
}

/** Whoever asks for the subclasses of an expression often asks for its superclasses next. */
const lastAsked = new WeakMap<Reasoner, { readonly key: string; readonly position: Position }>();

/** A named class costs the knowledge base's one hierarchy. Any other expression is defined, and classified with it. */
export async function positionOf(reasoner: Reasoner, expression: ClassExpression, limits: Limits): Promise<Position> {
  const { classes } = reasoner.vocabulary;
  if (expression.kind === "class" && (classes.has(expression.iri) || expression.iri === NOTHING)) {
    return new Position(expression.iri, hierarchyOf(reasoner, limits), classes, reasoner.theory.gaps);
  }
  const key = JSON.stringify(expression);
  const last = lastAsked.get(reasoner);
  if (last?.key === key) return last.position;
  const definition = { kind: "equivalentClasses", classes: [{ kind: "class", iri: HELPER }, expression] } as const;
  const theory = await reasoner.extend({ axioms: [definition] }, limits);
  const gaps = admitGaps(theory.gaps, reasoner.settings);
  const position = new Position(HELPER, hierarchyOf(reasoner, limits, { theory, helpers: [HELPER] }), classes, gaps);
  lastAsked.set(reasoner, { key, position });
  return position;
}

function strictSuperclasses(iri: string, hierarchy: Hierarchy): string[] {
  return [...(hierarchy.get(iri) ?? [])].filter((sup) => !hierarchy.get(sup)?.has(iri));
}

function mostSpecific(classes: readonly string[], hierarchy: Hierarchy): string[] {
  const general = new Set<string>();
  for (const iri of classes) for (const sup of strictSuperclasses(iri, hierarchy)) general.add(sup);
  return classes.filter((iri) => !general.has(iri));
}
