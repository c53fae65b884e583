import { parseArgs } from "node:util";
import { LARGEST_SIZE, LOGICS, type Logic } from "./generate.ts";
import { VARIANTS, type Variant } from "./variants.ts";

const USAGE = `usage: pnpm differential [options] [FAULT.ofn...]

  --logic LIST       of ${LOGICS.join(", ")} (all)
  --size LIST        from 1 to ${LARGEST_SIZE}: how many times as many classes and axioms (1,3)
  --seed N           the first seed (1)
  --count N          how many seeds; each gives a case of every logic and size (100)
  --minutes N        start no case after this long
  --variants LIST    of ${VARIANTS.map(({ name }) => name).join(", ")} (all)
  --no-peers         only the variants against each other
  --seconds N        the processor time of one variant on one case (2)
  --shrink N         the seconds spent on shrinking one fault (10)
  --max-faults N     stop after so many (20)
  --out FOLDER       where each fault is written (benchmarks/results/faults)
  --print            show the cases and run nothing`;

export interface Options {
  /** Faults of an earlier run, to be tried in place of new cases. */
  readonly files: readonly string[];
  readonly logics: readonly Logic[];
  readonly sizes: readonly number[];
  readonly seed: number;
  readonly count: number;
  readonly minutes: number;
  readonly variants: readonly Variant[];
  readonly asksPeers: boolean;
  readonly seconds: number;
  readonly shrinkSeconds: number;
  readonly maxFaults: number;
  readonly out: string;
  readonly print: boolean;
}

export function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const FLAGS = {
  logic: { type: "string", default: LOGICS.join(",") },
  size: { type: "string", default: "1,3" },
  seed: { type: "string", default: "1" },
  count: { type: "string", default: "100" },
  minutes: { type: "string", default: "Infinity" },
  variants: { type: "string", default: VARIANTS.map(({ name }) => name).join(",") },
  "no-peers": { type: "boolean", default: false },
  seconds: { type: "string", default: "2" },
  shrink: { type: "string", default: "10" },
  "max-faults": { type: "string", default: "20" },
  out: { type: "string", default: "benchmarks/results/faults" },
  print: { type: "boolean", default: false },
} as const;

export function readOptions(): Options {
  try {
    const { values, positionals } = parseArgs({ options: FLAGS, allowPositionals: true });
    const sizes = Array.from({ length: LARGEST_SIZE }, (_, index) => index + 1);
    return {
      files: positionals,
      logics: chosen(values.logic, LOGICS, String),
      sizes: chosen(values.size, sizes, String),
      seed: Math.floor(amount(values.seed)),
      count: amount(values.count),
      minutes: amount(values.minutes),
      variants: chosen(values.variants, VARIANTS, ({ name }) => name),
      asksPeers: !values["no-peers"],
      seconds: amount(values.seconds),
      shrinkSeconds: amount(values.shrink),
      maxFaults: amount(values["max-faults"]),
      out: values.out,
      print: values.print,
    };
  } catch (error) {
    return refuse(`${(error as Error).message}\n\n${USAGE}`);
  }
}

function chosen<T>(list: string, choices: readonly T[], nameOf: (choice: T) => string): T[] {
  return list.split(",").map((name) => {
    const choice = choices.find((one) => nameOf(one) === name);
    if (choice === undefined) throw new Error(`${name} is not one of ${choices.map(nameOf).join(", ")}`);
    return choice;
  });
}

function amount(text: string): number {
  if (!(Number(text) >= 0)) throw new Error(`${text} is not a number from 0 up`);
  return Number(text);
}
