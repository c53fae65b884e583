import { ascending, constant, mapSteps, mergeAll, type Steps, stepAt, zip } from "../steps.ts";

/** A set of code points. */
export type Characters = Steps<number, boolean>;

/**
 * A regular expression with intersection and complement. Equal expressions are one object, and each is a state of a
 * deterministic automaton whose moves are its Brzozowski derivatives, worked out on demand.
 */
export interface Language {
  readonly id: number;
  /** Whether it holds the empty word. */
  readonly nullable: boolean;
  readonly form: Form;
  moves?: Steps<number, Language>;
}

type Form =
  | { readonly kind: "characters"; readonly set: Characters }
  | { readonly kind: "sequence"; readonly first: Language; readonly rest: Language }
  | { readonly kind: "repeat"; readonly body: Language; readonly min: number; readonly max: number }
  | { readonly kind: "and" | "or"; readonly parts: readonly Language[] }
  | { readonly kind: "not"; readonly body: Language };

const interned = new Map<string, Language>();

function intern(key: string, nullable: boolean, form: Form): Language {
  let language = interned.get(key);
  if (!language) {
    language = { id: interned.size, nullable, form };
    interned.set(key, language);
  }
  return language;
}

export const span = (first: number, last: number): Characters => ({
  cuts: [first, last + 1],
  values: [false, true, false],
});

export function characters(set: Characters): Language {
  return intern(`${set.values[0]}${set.cuts}`, false, { kind: "characters", set });
}

export const NOTHING: Language = characters(constant(false));
export const ANYTHING: Language = intern("anything", true, { kind: "not", body: NOTHING });
export const EMPTY_WORD: Language = intern("empty", true, { kind: "repeat", body: NOTHING, min: 0, max: 0 });

function concatenate(first: Language, rest: Language): Language {
  if (first === NOTHING || rest === NOTHING) return NOTHING;
  if (first === EMPTY_WORD) return rest;
  if (rest === EMPTY_WORD) return first;
  return intern(`${first.id}.${rest.id}`, first.nullable && rest.nullable, { kind: "sequence", first, rest });
}

export const sequence = (parts: readonly Language[]): Language =>
  parts.reduceRight((rest, first) => concatenate(first, rest), EMPTY_WORD);

export function repeat(body: Language, atLeast: number, max: number): Language {
  if (max === 0) return EMPTY_WORD;
  const min = body.nullable ? 0 : atLeast;
  return intern(`${body.id}{${min},${max}`, min === 0, { kind: "repeat", body, min, max });
}

export function not(body: Language): Language {
  if (body === NOTHING) return ANYTHING;
  return body.form.kind === "not" ? body.form.body : intern(`!${body.id}`, !body.nullable, { kind: "not", body });
}

/** Parts are flattened, sorted and distinct: that is what keeps the derivatives of an expression finite in number. */
function junction(kind: "and" | "or", a: Language, b: Language): Language {
  const [neutral, absorbing] = kind === "and" ? [ANYTHING, NOTHING] : [NOTHING, ANYTHING];
  if (a === b || b === neutral || a === absorbing) return a;
  if (a === neutral || b === absorbing) return b;
  const all = new Set([a, b].flatMap((part) => (part.form.kind === kind ? part.form.parts : [part])));
  const parts = [...all].sort((x, y) => x.id - y.id);
  if (parts.some(({ form }) => form.kind === "not" && all.has(form.body))) return absorbing;
  const nullable = kind === "and" ? a.nullable && b.nullable : a.nullable || b.nullable;
  return intern(kind + parts.map((part) => part.id), nullable, { kind, parts });
}

export const and = (a: Language, b: Language): Language => junction("and", a, b);
export const or = (a: Language, b: Language): Language => junction("or", a, b);

/** For each first character, the words that may follow it. */
export function movesOf(language: Language): Steps<number, Language> {
  language.moves ??= derive(language.form);
  return language.moves;
}

function derive(form: Form): Steps<number, Language> {
  switch (form.kind) {
    case "characters":
      return mapSteps(form.set, (member) => (member ? EMPTY_WORD : NOTHING));
    case "sequence": {
      const within = mapSteps(movesOf(form.first), (next) => concatenate(next, form.rest));
      return form.first.nullable ? zip(within, movesOf(form.rest), ascending, or) : within;
    }
    case "repeat": {
      if (form.max === 0) return constant(NOTHING);
      const rest = repeat(form.body, Math.max(form.min - 1, 0), form.max - 1);
      return mapSteps(movesOf(form.body), (next) => concatenate(next, rest));
    }
    case "not":
      return mapSteps(movesOf(form.body), not);
    default:
      return mergeAll(form.parts.map(movesOf), (a, b) => zip(a, b, ascending, form.kind === "and" ? and : or));
  }
}

export function afterSymbol(language: Language, symbol: number): Language {
  const moves = movesOf(language);
  return moves.values[stepAt(moves, symbol, ascending)];
}

/** The words that may follow `prefix`. */
export function after(language: Language, prefix: string): Language {
  let state = language;
  for (const character of prefix) {
    if (state === NOTHING || state === ANYTHING) break;
    state = afterSymbol(state, character.codePointAt(0) as number);
  }
  return state;
}
