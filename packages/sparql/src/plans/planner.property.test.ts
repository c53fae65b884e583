import { open } from "@tyto/reasoner";
import fc from "fast-check";
import { expect, it } from "vitest";
import { scratch } from "../../../knowledge/src/testing/fixtures.ts";

// Each piece of a query is made together with its meaning, taken word for word from the specification: a function from
// the values that EXISTS has substituted to a bag of solutions.

const { functional, turtle } = scratch();
const triples: string[][] = [];
const short = (term) =>
  term.termType === "Literal" ? term.value : term.value.replace(/.*#type/, "a").replace(/.*\//, ":");

const compatible = (one, other) => Object.keys(one).every((name) => (other[name] ?? one[name]) === one[name]);
const join = (left, right) => left.flatMap((l) => right.filter((r) => compatible(l, r)).map((r) => ({ ...l, ...r })));
const unique = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
const matches = (terms, tuples) =>
  tuples.flatMap((tuple) =>
    terms.reduce(
      (found, term, at) => (term[0] === "?" ? join(found, [{ [term]: tuple[at] }]) : term === tuple[at] ? found : []),
      [{}],
    ),
  );

const pairs = (keep) => triples.filter(([, predicate]) => keep(predicate)).map(([from, , to]) => [from, to]);
const link = (name) => pairs((predicate) => predicate === name);
const chain = (first, second) => first.flatMap(([a, b]) => second.filter(([c]) => c === b).map(([, d]) => [a, d]));
const PATHS = {
  ":p+": () => [1, 2, 3].reduce((all) => unique([...all, ...chain(all, all)]), link(":p")),
  "^:q": () => link(":q").map(([from, to]) => [to, from]),
  ":p/:q": () => chain(link(":p"), link(":q")),
  ":p|:q": () => [...link(":p"), ...link(":q")],
  "!(:p|a)": () => pairs((predicate) => predicate !== ":p" && predicate !== "a"),
};

const variable = fc.constantFrom("?a", "?b", "?c");
const individual = fc.constantFrom(":i0", ":i1", ":i2", ":i3");
const end = fc.oneof({ arbitrary: variable, weight: 5 }, individual);

const triple = fc
  .oneof(
    fc.tuple(end, fc.constantFrom(":p", ":q", "?p", ...Object.keys(PATHS)), end),
    fc.tuple(end, fc.constant("a"), fc.constantFrom(":A", ":B", "?k")),
    fc.tuple(variable, fc.constant(":n"), fc.constant("?n")),
  )
  .map(([s, p, o]) => ({
    text: `${s} ${p} ${o} .`,
    of: (given) => join([given], p in PATHS ? matches([s, o], PATHS[p]()) : matches([s, p, o], triples)),
  }));

const one = (arbitrary, text, of) => arbitrary.map((part) => ({ text: text(part), of: (given) => of(part, given) }));
const two = (first, second, text, of) =>
  one(
    fc.tuple(first, second),
    ([l, r]) => text(l.text ?? l, r.text ?? r),
    ([l, r], given) => of(l, r, given),
  );

const comparison = fc.oneof(
  two(
    variable,
    individual,
    (l, r) => `${r} = ${l} || ${l} IN (:i1, :nobody)`,
    (l, r, row) => row[l] === r || row[l] === ":i1",
  ),
  one(
    variable,
    (name) => `!BOUND(${name})`,
    (name, row) => !(name in row),
  ),
  two(
    variable,
    individual,
    (l, r) => `${l} != ${r}`,
    (l, r, row) => l in row && row[l] !== r,
  ),
  one(
    fc.nat(3),
    (bound) => `?n < ${bound}`,
    (bound, row) => row["?n"] < bound,
  ),
  one(
    fc.nat(3),
    (bound) => `${bound}.0 = ?n`,
    (bound, row) => row["?n"] === `${bound}`,
  ),
);

/** Within EXISTS, the specification leaves open what becomes of MINUS and of subqueries. */
function pattern(depth, isSubstituted = false) {
  if (depth === 0)
    return fc.oneof(
      triple,
      two(
        triple,
        triple,
        (l, r) => `${l} ${r}`,
        (l, r, g) => join(l.of(g), r.of(g)),
      ),
    );
  const part = fc.oneof(pattern(depth - 1, isSubstituted), triple);
  const test = fc.oneof(
    comparison,
    two(
      fc.constantFrom("", "NOT"),
      pattern(depth - 1, true),
      (l, r) => `${l} EXISTS { ${r} }`,
      (l, r, row) => r.of(row).length > 0 === !l,
    ),
  );
  const optional = (left, [right, condition], given) =>
    left.of(given).flatMap((row) => {
      const found = join([row], right.of(given)).filter(condition.of);
      return found.length > 0 ? found : [row];
    });
  const conditional = fc.tuple(part, fc.oneof(test, fc.constant({ text: "true", of: () => true })));
  const removes = (row) => (other) => compatible(row, other) && Object.keys(row).some((name) => name in other);
  return fc.oneof(
    two(
      part,
      part,
      (l, r) => `{ ${l} } { ${r} }`,
      (l, r, g) => join(l.of(g), r.of(g)),
    ),
    two(
      part,
      part,
      (l, r) => `{ ${l} } UNION { ${r} }`,
      (l, r, g) => [...l.of(g), ...r.of(g)],
    ),
    two(part, conditional, (l, [r, c]) => `{ ${l} } OPTIONAL { { ${r.text} } FILTER(${c.text}) }`, optional),
    two(
      part,
      test,
      (l, r) => `{ ${l} } FILTER(${r})`,
      (l, r, g) => l.of(g).filter(r.of),
    ),
    two(
      part,
      individual,
      (l, r) => `{ ${l} } VALUES (?a ?b) { (${r} UNDEF) (UNDEF :i2) }`,
      (l, r, g) => join(l.of(g), [{ "?a": r }, { "?b": ":i2" }]),
    ),
    ...(isSubstituted
      ? []
      : [
          two(
            part,
            part,
            (l, r) => `{ ${l} } MINUS { ${r} }`,
            (l, r, g) => l.of(g).filter((row) => !r.of(g).some(removes(row))),
          ),
          one(
            part,
            ({ text }) => `{ SELECT DISTINCT ?a { ${text} } }`,
            ({ of }) => unique(of({}).map((row) => ("?a" in row ? { "?a": row["?a"] } : {}))),
          ),
        ]),
  );
}

it("gives the bag of solutions that the specification gives over the materialised facts", async () => {
  const base = await open([
    functional("SubClassOf(:A :B) SubObjectPropertyOf(:p :q) ObjectPropertyRange(:q :B)"),
    turtle(":i0 a :A ; :p :i1, :i2 ; :n 0 . :i1 :p :i2 ; :n 1, 2 . :i2 :q :i3, :i2 . :i3 :p :i0 ; :n 3 ."),
  ]);
  for await (const quad of await base.materialize())
    triples.push([quad.subject, quad.predicate, quad.object].map(short));
  const bag = (rows) => rows.map((entries) => `${entries.sort()}`).sort();

  const property = fc.asyncProperty(pattern(2), async ({ text, of }) => {
    const found = [];
    for await (const solution of await base.query(`SELECT * { ${text} }`)) {
      found.push(Object.entries(solution).map(([name, term]) => [`?${name}`, short(term)]));
    }
    expect(bag(found)).toEqual(bag(of({}).map(Object.entries)));
    // The values of the other variables are now not fetched, but have to count all the same.
    const column = [];
    for await (const { b } of await base.query(`SELECT ?b { ${text} }`)) column.push(b ? short(b) : "");
    expect(column.sort()).toEqual(
      of({})
        .map((row) => row["?b"] ?? "")
        .sort(),
    );
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
  base.close();
});
