import type { Datatype, DatatypeMap, Value } from "../family.ts";
import { Axis, type OrderedValue } from "../ordered/axis.ts";
import { evenGrid } from "../ordered/grid.ts";
import { exactly, justAfter } from "../ordered/line.ts";
import { boundFacet, boundNamed } from "../ordered/order.ts";
import * as Q from "../rational.ts";
import { XSD } from "../vocabulary.ts";
import { ALPHABETS, Lexicon, type Word } from "../words/lexicon.ts";
import { isReal } from "./real.ts";

export type Precision = "float" | "double";

/** The two NaNs. Each is identical to itself and stands in no order. */
export const NAN: Lexicon = new Lexicon(({ text }) => ({ lexical: "NaN", datatype: XSD + text }), ALPHABETS.text, [
  "float",
  "double",
]);

const NEGATIVE_ZERO = 1;

const view = new DataView(new ArrayBuffer(8));

/** The bits of a magnitude count the numbers below it, so as positions they make the family a range of integers. */
function rank(precision: Precision, x: number): bigint {
  if (precision === "float") view.setFloat32(0, Math.abs(x));
  else view.setFloat64(0, Math.abs(x));
  const bits = precision === "float" ? BigInt(view.getUint32(0)) : view.getBigUint64(0);
  return x < 0 ? -bits : bits;
}

function unrank(precision: Precision, n: bigint): number {
  if (n < 0n) return -unrank(precision, -n);
  view.setBigUint64(0, n);
  return precision === "float" ? view.getFloat32(4) : view.getFloat64(0);
}

/** The double with the fewest digits that still reads as `x` at this precision. */
export function shortest(precision: Precision, x: number): number {
  for (let digits = 1; precision === "float" && x !== 0 && Number.isFinite(x) && digits <= 9; digits++) {
    const numeral = x.toPrecision(digits);
    if (parseFloat32(numeral) === x) return Number(numeral);
  }
  return x;
}

function write(precision: Precision, x: number): string {
  return Number.isFinite(x) ? String(shortest(precision, x)) : x < 0 ? "-INF" : "INF";
}

function axis(precision: Precision): Axis {
  const top = rank(precision, Infinity);
  const datatype = XSD + precision;
  return new Axis({
    scale: precision,
    extent: () => ({
      cuts: [exactly(Q.whole(-top)), exactly(Q.ZERO), justAfter(Q.ZERO), justAfter(Q.whole(top))],
      values: [0n, 0b01n, 0b11n, 0b01n, 0n],
    }),
    dense: 0n,
    grid: evenGrid(1n),
    crowded: true,
    variantsAt: ({ n }) => (n === 0n ? 0b11n : 0b01n),
    approximate: ({ n }) => unrank(precision, n),
    literal: ({ position, variant }) => ({
      lexical: variant === NEGATIVE_ZERO ? "-0" : write(precision, unrank(precision, position.n)),
      datatype,
    }),
  });
}

export const FLOATING: Record<Precision, Axis> = { float: axis("float"), double: axis("double") };

/** The value nearest to `x`. */
export function floating(precision: Precision, x: number): Value {
  if (Number.isNaN(x)) return NAN.word(precision);
  const position = Q.whole(rank(precision, x));
  return FLOATING[precision].value(position, position.n === 0n && 1 / x < 0 ? NEGATIVE_ZERO : 0);
}

export function precisionOf(value: Value): Precision | undefined {
  if (value.family === NAN) return (value as Word).text as Precision;
  return value.family === FLOATING.float ? "float" : value.family === FLOATING.double ? "double" : undefined;
}

/** Any number as a double; undefined for what is no number. */
export function numberOf(value: Value): number | undefined {
  if (value.family === NAN) return NaN;
  if (isReal(value)) return Q.toNumber(value.position);
  const precision = precisionOf(value);
  if (!precision) return undefined;
  const { position, variant } = value as OrderedValue;
  return variant === NEGATIVE_ZERO ? -0 : unrank(precision, position.n);
}

/** Rounding by way of a double goes wrong only if that lands halfway between two floats. Then the digits decide. */
function parseFloat32(numeral: string): number {
  const x = Number(numeral);
  const [inner, outer] = [Math.fround(x * (1 - 2 ** -52)), Math.fround(x * (1 + 2 ** -52))];
  if (inner === outer) return inner;
  const [digits, exponent = "0"] = numeral.split(/e/i);
  const scale = Q.whole(10n ** BigInt(Math.abs(Number(exponent))));
  const exact = (Number(exponent) < 0 ? Q.divide : Q.multiply)(Q.abs(Q.parseDecimal(digits)), scale);
  const halfway = (Math.abs(inner) + Math.min(Math.abs(outer), 2 ** 128)) / 2;
  const side = Q.compare(exact, Q.fromNumber(halfway));
  return side === 0 ? Math.fround(x) : side < 0 ? inner : outer;
}

const NUMERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function parseFloating(precision: Precision, lexical: string): number | undefined {
  if (NUMERAL.test(lexical)) return precision === "float" ? parseFloat32(lexical) : Number(lexical);
  return /^([+-]?INF|NaN)$/.test(lexical) ? Number(lexical.replace("INF", "Infinity")) : undefined;
}

function datatype(precision: Precision): Datatype {
  return {
    parse(lexical) {
      const x = parseFloating(precision, lexical);
      return x === undefined ? undefined : floating(precision, x);
    },
    space: () => [FLOATING[precision].all, NAN.setOf([NAN.word(precision)])],
    facet(iri, bound) {
      // People write `xsd:double[>= 0]`, so an exact bound is read as the nearest number of this type.
      const own = isReal(bound) ? floating(precision, Q.toNumber(bound.position)) : bound;
      if (own.family === NAN && boundNamed(iri)) return [];
      return boundFacet([FLOATING[precision]], iri, own);
    },
  };
}

export const FLOATING_TYPES: DatatypeMap = [
  [`${XSD}float`, datatype("float")],
  [`${XSD}double`, datatype("double")],
];
