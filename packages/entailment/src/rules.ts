import { builtin, type DataRange, type Literal, parseValue, type Value } from "@tyto/datatypes";
import { axiomKey } from "@tyto/knowledge";
import type { Assertion, RuleAtom, RuleTerm, SchemaAxiom } from "@tyto/owl";
import { ANY_VALUE, different, edge, member, not, same, someValue, valued } from "./expressions.ts";
import type { Counterexample, Fresh } from "./model.ts";
import { choices, isIn, valuesFor, valuesToTry } from "./witnesses.ts";

type SwrlRule = Extract<SchemaAxiom, { kind: "rule" }>;
type NameOf = (term: RuleTerm) => string;
type Binding = ReadonlyMap<string, Literal>;

/** An atom once its variables are bound: an assertion, or for a test of values its truth. Nothing, if they are not. */
type Ground = Assertion | boolean | undefined;

/** The body holds of fresh names, since rules speak of named individuals only, and one atom of the head does not. */
export function ruleCounterexamples(rule: SwrlRule, fresh: Fresh, ontology: readonly SchemaAxiom[]): Counterexample[] {
  if (ontology.some((axiom) => axiom.kind === "rule" && shapeOf(axiom) === shapeOf(rule))) return [];
  const names = new Map<string, string>();
  const nameOf: NameOf = (term) => {
    if (term.kind !== "variable") return term.kind === "individual" ? term.individual : fresh();
    const name = names.get(term.iri) ?? fresh();
    names.set(term.iri, name);
    return name;
  };
  return (rule.head.length > 0 ? rule.head : [undefined]).flatMap((head): Counterexample[] => {
    const violation = (binding: Binding): Ground[] => [
      ...rule.body.map((each) => ground(each, nameOf, binding)),
      ...(head ? [negation(ground(head, nameOf, binding))] : []),
    ];
    const parts = violation(new Map());
    if (parts.includes(false)) return [];
    if (!parts.includes(undefined)) return [{ assertions: assertionsIn(parts), freshNames: true }];
    const { assertions, definitions } = unknownValues(rule.body, head, nameOf, fresh);
    function* witnesses(): Iterable<Assertion[]> {
      for (const binding of bindings(rule, ontology)) {
        const bound = violation(binding);
        if (bound.every(Boolean)) yield assertionsIn(bound);
      }
    }
    return [{ assertions: [...assertionsIn(parts), ...assertions], definitions, freshNames: true, witnesses }];
  });
}

const assertionsIn = (parts: readonly Ground[]): Assertion[] => parts.filter((part) => typeof part === "object");

/** Equal for rules that differ only in the names of their variables. */
function shapeOf(rule: SwrlRule): string {
  const variables: string[] = [];
  const renamed = JSON.stringify([rule.body, rule.head], (_, part) => {
    if (part?.kind !== "variable") return part;
    if (!variables.includes(part.iri)) variables.push(part.iri);
    return variables.indexOf(part.iri);
  });
  return axiomKey(JSON.parse(renamed));
}

/** What a violation implies whatever the values are. A fresh property holds each individual's value of each variable. */
function unknownValues(
  body: readonly RuleAtom[],
  head: RuleAtom | undefined,
  nameOf: NameOf,
  fresh: Fresh,
): { assertions: Assertion[]; definitions: SchemaAxiom[] } {
  const holders = new Map<string, string>();
  const [assertions, definitions]: [Assertion[], SchemaAxiom[]] = [[], []];
  for (const each of body) {
    if (each.kind !== "dataProperty" || each.object.kind !== "variable") continue;
    const [subject, { iri }] = [nameOf(each.subject), each.object];
    const isValue = (term: RuleTerm): boolean => term.kind === "variable" && term.iri === iri;
    const holder = holders.get(`${subject} ${iri}`) ?? fresh();
    holders.set(`${subject} ${iri}`, holder);
    const ranges: DataRange[] = body.flatMap((test) =>
      test.kind === "range" && isValue(test.term) ? [test.range] : [],
    );
    if (head?.kind === "range" && isValue(head.term)) ranges.push({ kind: "not", range: head.range });
    assertions.push(
      member(subject, someValue(holder, ranges.length > 1 ? { kind: "and", ranges } : (ranges[0] ?? ANY_VALUE))),
    );
    definitions.push({ kind: "subDataPropertyOf", sub: holder, sup: each.property });
    if (head?.kind === "dataProperty" && isValue(head.object) && nameOf(head.subject) === subject) {
      definitions.push({ kind: "disjointDataProperties", properties: [holder, head.property] });
    }
  }
  return { assertions, definitions };
}

/** Values for the variables that the body reads from properties, and for those that its built-ins compute. */
function* bindings(rule: SwrlRule, ontology: readonly SchemaAxiom[]): Iterable<Binding> {
  const values = valuesToTry([rule, ...ontology]);
  const lists = new Map<string, Literal[]>();
  for (const each of rule.body) {
    if (each.kind !== "dataProperty" || each.object.kind !== "variable") continue;
    lists.set(each.object.iri, valuesFor(each.property, lists.get(each.object.iri) ?? values, ontology));
  }
  const calls = rule.body.filter((each) => each.kind === "builtin");
  for (const chosen of choices([...lists.values()])) {
    const binding = new Map([...lists.keys()].map((name, at) => [name, chosen[at]]));
    for (let before = -1; binding.size !== before; ) {
      before = binding.size;
      for (const { iri, terms } of calls) {
        const [[result, ...rest], call] = [terms, builtin(iri)];
        if (result?.kind !== "variable" || binding.has(result.iri) || !call?.computes) continue;
        const inputs = valuesOf(rest, binding);
        const computed = inputs && call.compute(inputs);
        if (computed) binding.set(result.iri, computed);
      }
    }
    yield binding;
  }
}

function literalOf(term: RuleTerm, binding: Binding): Literal | undefined {
  if (term.kind === "variable") return binding.get(term.iri);
  return term.kind === "literal" ? term.literal : undefined;
}

function valuesOf(terms: readonly RuleTerm[], binding: Binding): Value[] | undefined {
  const values = terms.map((term) => literalOf(term, binding)).map((literal) => literal && parseValue(literal));
  return values.every((value) => value !== undefined) ? values : undefined;
}

function ground(atom: RuleAtom, nameOf: NameOf, binding: Binding): Ground {
  switch (atom.kind) {
    case "class":
      return member(nameOf(atom.term), atom.expression);
    case "objectProperty":
      return edge(atom.property, nameOf(atom.subject), nameOf(atom.object));
    case "dataProperty": {
      const value = literalOf(atom.object, binding);
      return value && valued(atom.property, nameOf(atom.subject), value);
    }
    case "same":
      return same(nameOf(atom.left), nameOf(atom.right));
    case "different":
      return different(nameOf(atom.left), nameOf(atom.right));
    case "range": {
      const value = literalOf(atom.term, binding);
      return value && isIn(value, atom.range);
    }
    case "builtin": {
      const values = valuesOf(atom.terms, binding);
      return values && builtin(atom.iri)?.test(values);
    }
  }
}

function negation(part: Ground): Ground {
  if (typeof part !== "object") return part === undefined ? undefined : !part;
  if (part.kind === "classAssertion") return member(part.individual, not(part.expression));
  if ("negative" in part) return { ...part, negative: !part.negative };
  return (part.kind === "sameIndividual" ? different : same)(...part.individuals);
}
