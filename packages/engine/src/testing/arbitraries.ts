import fc from "fast-check";

/** A problem and queries as text, so that a counterexample can be read and pasted into a fixture. */
export interface Sample {
  readonly lines: readonly string[];
  readonly queries: readonly string[];
  readonly uniqueNames: boolean;
}

type Text = fc.Arbitrary<string>;

/** A template whose holes are random. */
const text = (strings: TemplateStringsArray, ...holes: Text[]): Text =>
  fc.tuple(...holes).map((parts) => String.raw(strings, ...parts));
const pick = (...options: (string | Text)[]): Text =>
  fc.oneof(...options.map((option) => (typeof option === "string" ? fc.constant(option) : option)));
const some = (item: Text, minLength: number, maxLength: number): fc.Arbitrary<string[]> =>
  fc.array(item, { minLength, maxLength, size: "max" });
const all = (...lists: fc.Arbitrary<string[]>[]): fc.Arbitrary<string[]> =>
  fc.tuple(...lists).map((each) => each.flat());

const unary = pick("p", "q", "m", "n");
const binary = pick("r", "r", "s");
const value = pick("0", "1", "2", "3");
/** No combination of these leaves an unknown value just a few to choose from. */
const range = pick("xsd:decimal[< 1.5]", "xsd:decimal[> 0.5]", "xsd:decimal[> 2.5]", "not(xsd:decimal[< 0.5])");

const atomOver = (term: Text): Text =>
  pick(text`${unary}(${term})`, text`${unary}(${term})`, text`${binary}(${term}, ${term})`);

/** `start` binds every variable that `inBody` and `inHead` use. */
function rule(start: Text, inBody: Text, inHead: Text): Text {
  const head = fc.oneof(
    { weight: 1, arbitrary: fc.constant([]) },
    { weight: 4, arbitrary: some(inHead, 1, 1) },
    { weight: 4, arbitrary: some(inHead, 2, 2) },
  );
  return fc.tuple(head, start, some(inBody, 0, 1), inBody).map(([heads, first, rest, more]) => {
    // A constraint gets a longer body, or few programs would have a model.
    return `${heads.join(" | ")} :- ${[first, ...rest, ...(heads.length > 0 ? [] : [more])].join(", ")}.`;
  });
}

interface Features {
  readonly names: readonly string[];
  readonly equality?: boolean;
  /** More kinds of rule, fact and query. */
  readonly extra?: fc.Arbitrary<string[]>;
  readonly asked?: Text;
}

function samples({ names, equality, extra = fc.constant([]), asked }: Features): fc.Arbitrary<Sample> {
  const name = pick(...names);
  const ruleOver = (start: Text, ...variables: string[]): Text => {
    const term = pick(...variables, ...variables, ...variables, ...variables, name);
    const [atom, same] = [atomOver(term), text`${term} = ${term}`];
    const different = text`owl:differentFrom(${term}, ${term})`;
    const atoms = (count: number): Text[] => new Array(count).fill(atom);
    if (!equality) return rule(start, pick(...atoms(8), "flag"), pick(...atoms(8), "flag"));
    return rule(start, pick(...atoms(8), same, different, "named(X)"), pick(...atoms(10), same, same, different));
  };
  const rules = pick(
    ruleOver(pick(text`${unary}(X)`, text`${unary}(X)`, "hu(X)"), "X"),
    ruleOver(text`${binary}(X, Y)`, "X", "Y"),
    ruleOver(pick(text`${binary}(X, Y), ${binary}(Y, Z)`, text`${binary}(X, Y), ${binary}(X, Z)`), "X", "Y", "Z"),
  );
  const stated = pick(
    text`owl:sameAs(${name}, ${name}).`,
    text`owl:differentFrom(${pick(names[0])}, ${pick(...names.slice(1))}).`,
    text`_differentIn(${name}, _:set). _differentIn(${name}, _:set).`,
    text`${name} = ${name} | ${atomOver(name)}.`,
    text`@atMost ${pick("0", "1", "1", "2")} ${pick("", "^")}${binary} for ${unary}.`,
    text`@atMost ${pick("1", "2")} ${pick("", "^")}${binary}.`,
  );
  const term = pick("X", "X", "Y", "Y", "Z", name);
  const atom = atomOver(term);
  const part = pick(atom, atom, atomOver(name), ...(asked ? [asked] : []), text`hu(${term})`);
  const about = pick(text`hu(X), X = ${term}`, text`${name} = ${name}`, text`owl:differentFrom(${term}, ${term})`);
  const query = some(equality ? pick(part, part, part, about) : part, 1, 2).map((parts) => parts.join(", "));
  const facts = all(some(text`${unary}(${name}).`, 1, 4), some(text`${binary}(${name}, ${name}).`, 1, 4));
  return fc
    .record({
      lines: all(some(rules, 1, 7), facts, some(stated, 0, equality ? 3 : 0), extra),
      queries: some(query, 1, 5),
      uniqueNames: fc.nat(4).map((n) => n === 4),
    })
    .map((sample) => ({ ...sample, lines: [...sample.lines, names.map((one) => `hu(${one}).`).join(" ")] }));
}

const overSuccessor = (symbol: string): Text =>
  rule(text`${unary}(X), ${pick(symbol)}(X, Y)`, atomOver(pick("X", "Y")), atomOver(pick("X", "Y", "Y")));
const edgeTo = (symbol: string): Text =>
  text`${binary}(${pick("X, Y", "X, Y", "Y, X")}) :- ${unary}(X), ${pick(symbol)}(X, Y).`;
const counting = text`@atMost ${pick("1", "1", "2")} ${pick("", "", "^")}r${pick("", text` for ${unary}`)}.`;

const successors = all(
  fc.constant(["@successor _f individual. @successor _g individual."]),
  some(edgeTo("_f"), 1, 1),
  some(pick(edgeTo("_g"), overSuccessor("_f"), overSuccessor("_g"), ":- _f(X, Y), _g(X, Z), Y = Z, p(X)."), 1, 4),
  some(counting, 1, 2),
);

/** At-most rules that apply only by cases, so that the search has to admit rewrites of `a_f` and merges of individuals. */
const guardedCounts = all(
  fc.constant([
    "@successor _f individual. @atMost 1 r for _one. @atMost 1 r for _two. @atMost 1 s for _few.",
    "r(X, Y) :- p(X), _f(X, Y). p(a). r(a, b).",
  ]),
  some(text`${unary}(Y) :- p(X), _f(X, Y).`, 1, 2),
  some(text`_one(a) | ${pick("_two(a)", "_two(a)", text`${unary}(b)`)}.`, 1, 1),
  some(text`_few(c) | ${unary}(${pick("a", "b", "c")}). s(c, ${pick("a", "b")}). s(c, c).`, 1, 1),
);

/** So many possible neighbours that the instances of an at-most rule are not listed. */
const HUB = ["a", "b", "c", "d", "e", "_:f"];
const hub = all(
  fc.tuple(...HUB.map((one) => pick(`r(a, ${one}).`, text`r(a, ${pick(one)}) | ${unary}(${pick(one, "a")}).`))),
  some(text`@atMost ${pick("1", "2", "2", "3")} r${pick("", text` for ${unary}`)}.`, 1, 1),
  some(text`:- ${unary}(X), ${unary}(X), s(X, Y).`, 0, 1),
);

const test = text`${pick("V", "W")} in ${range}`;
const valued = (comparison: Text): fc.Arbitrary<string[]> => {
  const [compared, about] = [text`V ${comparison} W`, text`${unary}(X)`];
  const rules = pick(
    rule(text`${pick("u", "v")}(X, V), V in ${range}`, about, pick(about, about, "v(X, V)")),
    rule(
      pick("u(X, V), v(X, W)", "u(X, V), r(X, Y), u(Y, W)"),
      pick(test, compared, about),
      pick(test, compared, about, about),
    ),
  );
  const facts = text`${pick("u", "v")}(${pick("a", "b")}, ${value}).`;
  return all(
    some(rules, 1, 4),
    some(facts, 1, 4),
    some(text`@atMost ${pick("1", "2")} ${pick("u", "v")} for ${unary}.`, 0, 2),
  );
};
const unknown = all(
  fc.constant(["@successor _h value."]),
  some(text`${pick("u", "v")}(X, V) :- ${unary}(X), _h(X, V).`, 1, 2),
  some(text`V in ${range} :- ${unary}(X), _h(X, V).`, 0, 2),
  valued(pick("==", "!=")),
);
const askedValue = text`${pick("u", "v")}(${pick("X", "a")}, V)${pick("", text`, V in ${range}`)}`;

export const SAMPLES: Record<string, fc.Arbitrary<Sample>> = {
  disjunction: samples({ names: ["a", "b", "c", "d"] }),
  equality: samples({ names: ["a", "b", "c", "_:d"], equality: true }),
  "many neighbours": samples({ names: HUB, equality: true, extra: hub }),
  successors: samples({ names: ["a", "b"], equality: true, extra: successors }),
  "counts by cases": samples({ names: ["a", "b", "c"], equality: true, extra: guardedCounts }),
  "known values": samples({
    names: ["a", "b", "c"],
    equality: true,
    extra: valued(pick("==", "!=", "<", "<=", "!<")),
    asked: askedValue,
  }),
  "unknown values": samples({ names: ["a", "b"], equality: true, extra: unknown, asked: askedValue }),
};
