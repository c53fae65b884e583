import { Dice } from "../workloads/dice.ts";
import { type Case, read } from "./cases.ts";
import { type Features, Grammar } from "./grammar.ts";
import { pathsToNominal } from "./nominal-paths.ts";

const FEATURES = {
  shiq: { data: 0, sriq: 0, nominal: 0 },
  shiqd: { data: 1, sriq: 0, nominal: 0 },
  sriq: { data: 0, sriq: 1, nominal: 0 },
  nominals: { data: 0, sriq: 0, nominal: 1 },
  sroiq: { data: 0, sriq: 1, nominal: 1 },
  sroiqd: { data: 1, sriq: 1, nominal: 1 },
} as const satisfies Record<string, Features>;

export type Logic = keyof typeof FEATURES;
export const LOGICS = Object.keys(FEATURES) as Logic[];

/** The names of classes are single letters. `Q` is for queries. */
const LETTERS = [..."ABCDEFGHIJKLMNOPRSTUVWXYZ"];
export const LARGEST_SIZE = 5;

/** A random knowledge base of OWL 2 DL, with up to two queries. The same arguments always give the same. */
export function generate(logic: Logic, size: number, seed: number): Case {
  const dice = new Dice(Math.imul(seed, 0x2545f491) + Math.imul(LOGICS.indexOf(logic) + 8 * size, 0x6d2b79f5));
  const features = FEATURES[logic];
  const hasPaths = features.nominal > 0 && !dice.oneIn(4);
  const classes = LETTERS.slice(0, size * dice.between(hasPaths ? 4 : 3, 5)).map((letter) => `:${letter}`);
  const individuals = [..."abcdefghijklm"].slice(0, dice.between(2, 5) + 2 * (size - 1)).map((letter) => `:${letter}`);
  const grammar = new Grammar(dice, features, classes, individuals);
  const some = (least: number, most: number, make: (index: number) => string): string[] =>
    Array.from({ length: dice.between(least, most) }, (_, index) => make(index));
  // The paths take the place of one size's worth of random axioms. With both, most cases would be inconsistent.
  const share = hasPaths ? size - 0.75 : size;
  const scaled = (count: number): number => Math.round(count * share);
  const axioms = [
    ...(hasPaths ? pathsToNominal(grammar) : []),
    ...some(scaled(2), scaled(8), () => grammar.classAxiom()),
    ...some(features.sriq, scaled(1) + 2 + features.sriq, () => grammar.propertyAxiom()),
    ...some(scaled(3), scaled(4) + 4, () => grammar.assertion()),
    ...some(0, 2, (index) => `SubClassOf(${grammar.concept(dice.between(1, 2))} :Q${index + 1})`),
  ];
  return [...new Set(axioms)].map(read);
}
