import fc from "fast-check";

/*
 * Random expressions on which the specification leaves an implementation no choice. So integers stay within 64 bits and
 * decimals within 18 places, every literal is in canonical form, and times are compared only if both or neither have a zone.
 * Left out too is what Oxigraph lacks or gets wrong: arithmetic on times, the order of NaN, and 0 / 0.5.
 */

type Text = fc.Arbitrary<string>;

const one = fc.constantFrom;
const call = (names: string, ...operands: Text[]): Text =>
  fc.tuple(one(...names.split(" ")), ...operands).map(([name, ...rest]) => `${name}(${rest.join(", ")})`);
const infix = (signs: string, left: Text, right: Text): Text =>
  fc.tuple(left, one(...signs.split(" ")), right).map((parts) => `(${parts.join(" ")})`);
const typed = (type: string, lexical: Text): Text => lexical.map((text) => `"${text}"^^xsd:${type}`);
const two = (min: number, max: number): Text => fc.integer({ min, max }).map((n) => String(n).padStart(2, "0"));
const COMPARISONS = "= != < <= > >=";

const small = fc.integer({ min: -20, max: 20 }).map(String);
const large = fc.bigInt({ min: -3n, max: 3n }).map((n) => String(2n ** 53n * 100n + n));
const decimal = fc.tuple(small, one("1", "2", "5", "25", "75")).map((parts) => parts.join("."));
const longDecimal = one("0.100000000000000001", "0.1", "0.099999999999999999", "12345678901.00000001");
const double = fc.oneof(
  fc.tuple(decimal, one("e0", "e-3", "e10")).map((parts) => parts.join("")),
  typed("double", one("INF", "-INF")),
  typed("float", one("0.1", "1.5", "-2")),
);
export const exact = fc.oneof(small, decimal, large, longDecimal);

const letters = fc.array(one(..."aAbZiIıİäß😀\uff5e /%-.~*1"), { maxLength: 4 }).map((all) => all.join(""));
export const plain = letters.map((text) => `"${text}"`);
const tagged = fc.tuple(plain, one("@en", "@en-gb", "@de")).map((parts) => parts.join(""));
const pattern = one(
  '"a"',
  '"^[a-z]"',
  '"b$"',
  '"(.)\\\\."',
  '"\\\\d+"',
  '"\\\\p{Lu}"',
  '"[^ä]{2}"',
  '"a|\\\\-"',
  '"("',
);

const day = fc.tuple(one("1999", "2020", "2021"), one("03", "10", "12"), two(27, 31)).map((parts) => parts.join("-"));
const clock = fc.tuple(two(0, 23), one("00", "30"), one("00", "59.5")).map((parts) => parts.join(":"));
const stamp = (zone: Text): Text =>
  typed(
    "dateTime",
    fc.tuple(day, clock, zone).map(([d, t, z]) => `${d}T${t}${z}`),
  );
export const zoned = stamp(one("Z", "-05:00", "+05:45", "+14:00"));
const local = stamp(fc.constant(""));
const moment = fc.oneof(zoned, local);

export const iri = one("<http://e/a>", "<http://e/B>", "<http://e/ä>");
const term = fc.oneof(small, decimal, plain, tagged, iri, zoned, one("true", "false", "?unbound", '"x"^^<http://e/t>'));

function text(depth: number): Text {
  if (depth === 0) return fc.oneof(plain, plain, tagged);
  const inner = text(depth - 1);
  const place = fc.integer({ min: 1, max: 4 }).map(String);
  return fc.oneof(
    inner,
    call("UCASE LCASE ENCODE_FOR_URI STR LANG MD5 SHA1 SHA256 SHA384 SHA512", inner),
    call("STRBEFORE STRAFTER CONCAT", inner, text(0)),
    call("SUBSTR", inner, place),
    call("SUBSTR", inner, place, place),
    call("REPLACE", inner, pattern, one('"x"', '"[$1]"', '""')),
    call("STRLANG", inner, one('"en"', '"de-ch"', '"en US"')),
    call("STR xsd:string", fc.oneof(exact, iri, moment)),
    call("TZ", moment),
  );
}

function number(depth: number): Text {
  if (depth === 0) return fc.oneof(small, decimal, double);
  const inner = number(depth - 1);
  return fc.oneof(
    infix("+ - *", inner, number(0)),
    infix("/", inner, one("2", "-8", "0", "4e0")),
    infix("+ -", exact, exact),
    call("ABS CEIL FLOOR - + xsd:double", inner),
    call("ROUND", fc.oneof(small, decimal)),
    call("xsd:integer xsd:decimal", fc.oneof(exact, one('"12"', '"1.5"', '"x"', "true"))),
    call("STRLEN", text(depth - 1)),
    call("YEAR MONTH DAY HOURS MINUTES SECONDS", moment),
  );
}

function truth(depth: number): Text {
  if (depth === 0) return fc.oneof(one("true", "false", "?unbound", "(1/0)"), small, plain);
  const inner = truth(depth - 1);
  return fc.oneof(
    infix(COMPARISONS, number(0), fc.oneof(small, decimal)),
    infix(COMPARISONS, exact, exact),
    infix(COMPARISONS, plain, plain),
    infix(COMPARISONS, zoned, zoned),
    infix(COMPARISONS, local, local),
    infix("= !=", term, term),
    infix("&& ||", inner, inner),
    fc.tuple(term, one("IN", "NOT IN"), term, term).map(([a, sign, b, c]) => `(${a} ${sign} (${b}, ${c}))`),
    call("!", inner),
    call("STRSTARTS STRENDS CONTAINS", text(depth - 1), text(0)),
    call("REGEX", text(depth - 1), pattern),
    call("REGEX", plain, one('"A"', '"ä.z"'), one('"i"', '"s"')),
    call("LANGMATCHES", call("LANG", text(0)), one('"*"', '"EN"', '"en-GB"', '"e"')),
    call("isIRI isLiteral isBlank isNumeric", term),
    call("sameTerm", term, term),
  );
}

export const expression: Text = fc.oneof(
  { arbitrary: text(2), weight: 3 },
  { arbitrary: number(2), weight: 3 },
  { arbitrary: truth(2), weight: 5 },
  fc.oneof(
    moment,
    call("TIMEZONE xsd:date", moment),
    call("IF", truth(1), term, term),
    call("COALESCE", number(1), term),
    call("DATATYPE STR LANG STRLEN ABS YEAR", term),
    call("IRI", one('"x"', '"../y#z"', '"urn:a"', '"a b"', "<http://e/a>", "1")),
  ),
);
