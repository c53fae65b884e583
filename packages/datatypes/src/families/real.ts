import type { Datatype, DatatypeMap, Subset, Value } from "../family.ts";
import type { Literal } from "../model.ts";
import { Axis, type OrderedValue } from "../ordered/axis.ts";
import { evenGrid } from "../ordered/grid.ts";
import { exactly, justAfter } from "../ordered/line.ts";
import { boundFacet } from "../ordered/order.ts";
import * as Q from "../rational.ts";
import { constant } from "../steps.ts";
import { OWL, XSD } from "../vocabulary.ts";

/** Each number is of one variant: an integer, another decimal, another rational, or irrational. */
export const INTEGERS = 0b0001n;
export const DECIMALS = 0b0011n;
const RATIONALS = 0b0111n;
const REALS = 0b1111n;

const CANONICAL_TYPES = [`${XSD}integer`, `${XSD}decimal`, `${OWL}rational`];

const variantOf = (q: Q.Rational): number => (q.d === 1n ? 0 : Q.decimalPlaces(q) === undefined ? 2 : 1);

function literal({ position, variant }: OrderedValue): Literal {
  const { n, d } = position;
  const lexical = variant === 0 ? String(n) : variant === 1 ? Q.writeDecimal(position) : `${n}/${d}`;
  return { lexical, datatype: CANONICAL_TYPES[variant] };
}

export const REAL: Axis = new Axis({
  scale: "real",
  extent: () => constant(REALS),
  dense: REALS & ~INTEGERS,
  grid: evenGrid(1n),
  crowded: false,
  variantsAt: (position) => 1n << BigInt(variantOf(position)),
  approximate: Q.toNumber,
  literal,
});

export const real = (q: Q.Rational): OrderedValue => REAL.value(q, variantOf(q));

export const isReal = (value: Value): value is OrderedValue => value.family === REAL;

const facet = (iri: string, bound: Value): Subset[] | undefined => boundFacet([REAL], iri, bound);

function numbers(variants: bigint, parse: Datatype["parse"]): Datatype {
  return { parse, space: () => [REAL.between(undefined, undefined, variants)], facet };
}

export const INTEGER = /^[+-]?\d+$/;
export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

function integers(min?: bigint, max?: bigint): Datatype {
  return {
    parse(lexical) {
      if (!INTEGER.test(lexical)) return undefined;
      const n = Q.parseInteger(lexical);
      return (min !== undefined && n < min) || (max !== undefined && n > max) ? undefined : REAL.value(Q.whole(n));
    },
    space() {
      const from = min === undefined ? undefined : exactly(Q.whole(min));
      return [REAL.between(from, max === undefined ? undefined : justAfter(Q.whole(max)), INTEGERS)];
    },
    facet,
  };
}

const signed = (bits: bigint): Datatype => integers(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);
const unsigned = (bits: bigint): Datatype => integers(0n, (1n << bits) - 1n);

function parseDecimal(lexical: string): Value | undefined {
  return DECIMAL.test(lexical) ? real(Q.parseDecimal(lexical)) : undefined;
}

function parseRational(lexical: string): Value | undefined {
  const match = /^([+-]?\d+)\/(0*[1-9]\d*)$/.exec(lexical);
  return match ? real(Q.fraction(Q.parseInteger(match[1]), Q.parseInteger(match[2]))) : undefined;
}

export const REAL_TYPES: DatatypeMap = [
  [`${OWL}real`, numbers(REALS, () => undefined)],
  [`${OWL}rational`, numbers(RATIONALS, parseRational)],
  [`${XSD}decimal`, numbers(DECIMALS, parseDecimal)],
  [`${XSD}integer`, integers()],
  [`${XSD}nonNegativeInteger`, integers(0n)],
  [`${XSD}positiveInteger`, integers(1n)],
  [`${XSD}nonPositiveInteger`, integers(undefined, 0n)],
  [`${XSD}negativeInteger`, integers(undefined, -1n)],
  [`${XSD}long`, signed(64n)],
  [`${XSD}int`, signed(32n)],
  [`${XSD}short`, signed(16n)],
  [`${XSD}byte`, signed(8n)],
  [`${XSD}unsignedLong`, unsigned(64n)],
  [`${XSD}unsignedInt`, unsigned(32n)],
  [`${XSD}unsignedShort`, unsigned(16n)],
  [`${XSD}unsignedByte`, unsigned(8n)],
];
