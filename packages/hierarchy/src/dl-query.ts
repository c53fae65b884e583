import { instances, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type ClassExpression, NOTHING } from "@tyto/owl";
import type { Table } from "@tyto/results";
import type { Relation } from "./api.ts";

export const RELATIONS: readonly Relation[] = ["instances", "subclasses", "superclasses", "equivalents"];

export interface DlQuery {
  /** The default is instances. */
  readonly show?: Relation;
  readonly direct?: boolean;
}

export interface DlAnswers extends Table {
  /** A question about instances does not find this out. */
  readonly isUnsatisfiable?: boolean;
}

/** The individuals or named classes that stand to an expression in some way, in `?x`. */
export async function answerDlQuery(
  reasoner: Reasoner,
  expression: ClassExpression,
  { show = "instances", direct }: DlQuery,
  limits: Limits,
): Promise<DlAnswers> {
  if (show === "instances") {
    return (direct ? (await import("./direct.ts")).directInstances : instances)(reasoner, expression, limits);
  }
  const position = await (await import("./position.ts")).positionOf(reasoner, expression, limits);
  const isNothing = expression.kind === "class" && expression.iri === NOTHING;
  if (!position.isSatisfiable && !isNothing) limits.warn("the class is unsatisfiable: it can have no instance");
  const rows = position[show](direct).map((iri) => [iri]);
  return {
    kind: "solutions",
    variables: ["x"],
    rows: [rows],
    gaps: position.gaps,
    isUnsatisfiable: !position.isSatisfiable,
  };
}
