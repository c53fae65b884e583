import { DIFFERENT_FROM, type FactSource, HU, SAME_AS, type Rule as SourceRule } from "@tyto/dlp";
import { type Arg, type Atom, isVariable, Predicate, type Rule, variablesOf } from "../program/rule.ts";
import { type Signature, translate, translateSimply } from "../program/translate.ts";
import type { Universe } from "../universe.ts";
import { ASKED } from "./needs.ts";

/** A rule as one of its variables sees it. Every edge in it leads to or from that one, and so to each other variable. */
export interface View {
  readonly rule: Rule;
  readonly centre: Arg;
  /** The atoms of the body that bind the other variables. */
  readonly edges: readonly Atom[];
  /** Whether it speaks of the classes of a neighbour. For a successor, it is that one's business then. */
  readonly looksInside: boolean;
}

/** Whether a rule speaks of nothing but the classes of one element, as nearly all do. */
export function isAboutOne({ head, body }: SourceRule): boolean {
  const [first] = body;
  if (first?.kind !== "predicate" || first.terms[0]?.kind !== "variable") return false;
  const { name } = first.terms[0];
  const isClass = (part: SourceRule["body"][number]): boolean =>
    part.kind === "predicate" &&
    part.terms.length === 1 &&
    part.terms[0].kind === "variable" &&
    part.terms[0].name === name;
  return body.every(isClass) && head.every(isClass);
}

/** Whether a rule can apply to an element that has no name, and no facts that are stored or told. */
function reachesUnnamed({ body }: SourceRule): boolean {
  return !body.some(
    (part) =>
      part.kind === "named" ||
      part.kind === "builtin" ||
      (part.kind === "predicate" && part.predicate.startsWith(ASKED)) ||
      (part.kind === "predicate" && (part.stored || part.predicate === DIFFERENT_FROM || part.predicate === SAME_AS)),
  );
}

/**
 * The views of rules. The compiler makes sure that those with none, such as chains, add nothing about unnamed elements.
 *
 * @param counted the properties that at-most rules count
 */
export function viewsOf(
  rules: readonly SourceRule[],
  counted: readonly string[],
  source: FactSource,
  universe: Universe,
): View[] {
  const signature = signatureOver(source, universe);
  const views = rules.filter(reachesUnnamed).flatMap((given) => {
    const translated = translateSimply(given, signature) ?? translate(given, signature)?.rule;
    if (!translated || translated.head.some(({ predicate }) => predicate === signature.hu)) return [];
    const rule = { ...translated, body: translated.body.filter(({ predicate }) => predicate !== signature.hu) };
    return variablesOf(translated.body).flatMap((centre) => viewFrom(centre, rule) ?? []);
  });
  return usefulAmong(views, counted);
}

function viewFrom(centre: Arg, rule: Rule): View | undefined {
  const atoms = [...rule.head, ...rule.body];
  if (atoms.some(({ args }) => args.length > 1 && args.some(isVariable) && !args.includes(centre))) return undefined;
  const edges = rule.body.filter(
    ({ args }) => args.length > 1 && args.some((arg) => isVariable(arg) && arg !== centre),
  );
  const bound = [centre, ...variablesOf(edges)];
  const mentioned = variablesOf([...atoms, ...rule.conditions, ...rule.equalities.map((args) => ({ args }))]);
  if (!mentioned.every((arg) => bound.includes(arg))) return undefined;
  const looksInside = atoms.some(({ args }) => args.length === 1 && isVariable(args[0]) && args[0] !== centre);
  return { rule, centre, edges, looksInside };
}

/** Leaves out the views that only derive edges which nothing reads, such as those of a transitive closure. */
function usefulAmong(views: readonly View[], counted: readonly string[]): View[] {
  const read = new Set(counted);
  const useful = new Set<View>();
  for (let before = -1; before !== read.size; ) {
    before = read.size;
    for (const view of views) {
      const { head, body } = view.rule;
      if (useful.has(view) || head.some(({ predicate, args }) => args.length > 1 && !read.has(predicate.name)))
        continue;
      useful.add(view);
      for (const { predicate, args } of body) if (args.length > 1) read.add(predicate.name);
    }
  }
  return views.filter((view) => useful.has(view));
}

function signatureOver(source: FactSource, universe: Universe): Signature {
  const predicates = new Map<string, Predicate>();
  const predicate = (name: string, arity: number): Predicate => {
    const key = `${arity} ${name}`;
    if (!predicates.has(key)) predicates.set(key, new Predicate(name, arity));
    return predicates.get(key) as Predicate;
  };
  return { universe, hu: predicate(HU, 1), predicate, isNamed: () => true, individual: (name) => source.idOf(name) };
}
