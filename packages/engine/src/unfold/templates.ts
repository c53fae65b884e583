import { type BodyAtom, isEdge, type Node, PIVOT, type Rule, type RuleSet, SAME_AS, TEMPLATE } from "@tyto/dlp";
import { atom, individual } from "./statements.ts";

const NAME = new RegExp(`^${TEMPLATE}\\d+$`);

const isOfTemplate = (part: BodyAtom): boolean => part.kind === "predicate" && NAME.test(part.predicate);

export const isTemplate = ({ body }: Rule): boolean => body.some(isOfTemplate);

const propertiesIn = (atoms: readonly BodyAtom[]): string[] =>
  atoms.flatMap((part) => (isEdge(part) && !part.stored ? part.predicate : []));

/** The rules for the paths that pass a constant which the unfolder has made up. The compiler writes them once for all. */
export class Templates {
  private readonly rules: readonly Rule[];
  /** The properties that such paths can give, and those that follow from them. */
  private readonly properties: Set<string>;
  /** Whether anything else depends on those, as a key may. */
  private readonly areRead: boolean;

  constructor({ rules, atMost }: RuleSet) {
    this.rules = rules.filter(isTemplate);
    const paths = this.rules.filter(({ body }) => body.every(isOfTemplate));
    const properties = new Set(paths.flatMap(({ head }) => propertiesIn(head)));
    const readers = new Map<string, Rule[]>();
    for (const rule of rules)
      for (const name of propertiesIn(rule.body)) if (!readers.get(name)?.push(rule)) readers.set(name, [rule]);
    let areRead = false;
    for (const name of properties) {
      for (const { head } of readers.get(name) ?? []) {
        const derived = propertiesIn(head);
        areRead ||= head.length !== 1 || derived.length !== 1 || derived[0] === SAME_AS;
        for (const property of derived) properties.add(property);
      }
    }
    this.properties = properties;
    this.areRead = areRead || atMost.some(({ predicate }) => properties.has(predicate));
  }

  bearOn(queried: ReadonlySet<string>): boolean {
    return this.areRead || [...queried].some((name) => this.properties.has(name));
  }

  copyFor(name: Node): Rule[] {
    const renamed = <Atom extends BodyAtom>(part: Atom): Atom =>
      part.kind === "predicate" && isOfTemplate(part) ? { ...part, predicate: `${part.predicate} ${name}` } : part;
    return [{ head: [atom(PIVOT, individual(name))], body: [] }, ...this.rules].map(({ head, body }) => ({
      head: head.map(renamed),
      body: body.map(renamed),
    }));
  }
}
