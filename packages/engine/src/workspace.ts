import type { FactSource, RuleSet } from "@tyto/dlp";
import { Evaluator } from "./evaluate/evaluator.ts";
import { Bounds } from "./magic/bounds.ts";
import { Loader } from "./magic/loader.ts";
import { MagicSets } from "./magic/magic-sets.ts";
import { Program, type Setup } from "./program/program.ts";
import { Universe } from "./universe.ts";

/** A program with its two bounds, which are worked out as they are demanded. */
export interface Workspace {
  readonly universe: Universe;
  readonly program: Program;
  readonly bounds: Bounds;
  readonly evaluator: Evaluator;
  readonly loader: Loader;
  readonly magic: MagicSets;
}

export interface Settings extends Omit<Setup, "optimise"> {
  /** @param coming how many facts are about to be read */
  checkpoint(coming?: number): void;
  readonly uniqueNames: boolean;
  readonly magicSets: boolean;
}

export function openWorkspace(rules: RuleSet, source: FactSource, settings: Settings): Workspace {
  const universe = new Universe(source);
  const program = new Program(rules, source, universe, { ...settings, optimise: settings.magicSets });
  return workspaceFor(program, source, settings);
}

/** A program can be evaluated over other facts than those that it was made for, but may then derive less. */
export function workspaceFor(program: Program, source: FactSource, settings: Settings): Workspace {
  const { universe } = program;
  const bounds = new Bounds();
  const evaluator = new Evaluator(settings.checkpoint);
  const loader = new Loader(source, program, bounds, evaluator, settings.checkpoint);
  const magic = new MagicSets(evaluator, bounds, loader, program, settings.magicSets);
  return { universe, program, bounds, evaluator, loader, magic };
}
