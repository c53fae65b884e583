import { InputError } from "@tyto/limits";
import { withoutHints } from "../hints.ts";
import type { Program } from "../model.ts";
import { checkRule } from "../safety.ts";
import { inferSignature } from "../signature.ts";
import { openIndexed } from "./indexed.ts";
import { ProgramReader } from "./program-reader.ts";
import { digestOfTokens, FORMAT_VERSION, Tokens } from "./tokens.ts";
import { DEFAULT_NAMESPACE } from "./vocabulary.ts";
import { writeSections } from "./write.ts";

/** Reads a `.dlp`. Throws `InputError` with the line of the first fault. */
export function parseProgram(text: string, file?: string): Program {
  const indexed = text.startsWith("@dlp") ? openIndexed(Buffer.from(text), file) : undefined;
  if (indexed) return indexed;

  const tokens = new Tokens(text, file);
  const version = readHeader(tokens);
  const reader = new ProgramReader(tokens);
  const { compiledBy, ...read } = reader.read();
  const untouched = version !== undefined && matchesDigest(tokens, version, { ...read, compiledBy });
  // What the compiler wrote needs no second check.
  if (untouched && compiledBy) return { ...read, compiledBy };
  for (const [at, rule] of read.rules.entries()) {
    try {
      checkRule(rule);
    } catch (error) {
      if (error instanceof InputError) tokens.fail(error.reason, reader.ruleStarts[at]);
      throw error;
    }
  }
  if (untouched) return read;
  const prefixes = version === undefined ? { "": DEFAULT_NAMESPACE, ...read.prefixes } : read.prefixes;
  return { ...withoutHints(read), prefixes, signature: inferSignature(read, read.signature) };
}

/** The version, if there is a header. A file that has one must have an end marker too. */
function readHeader(tokens: Tokens): number | undefined {
  if (!tokens.accept("@dlp")) return undefined;
  if (Number.parseInt(tokens.peek(), 10) > FORMAT_VERSION) {
    tokens.fail(`this .dlp has format version ${tokens.peek()}, newer than version ${FORMAT_VERSION}: upgrade Tyto`);
  }
  const end = tokens.all.lastIndexOf("@end");
  if (end < 0 || !tokens.all.includes(".", end)) {
    tokens.fail("this .dlp is truncated: it has no @end", tokens.all.length - 1);
  }
  const version = tokens.next();
  if (version !== "1" && version !== "2") tokens.unexpected("a format version");
  tokens.expect(".");
  return Number(version);
}

/** Comments and layout do not count, so the digest of version 2 is that of the program as Tyto would write it. */
function matchesDigest({ all }: Tokens, version: number, program: Program): boolean {
  if (all.at(-3) !== "@end") return false;
  return all.at(-2) === `"${version === 1 ? digestOfTokens(all.slice(0, -3)) : writeSections(program).digest}"`;
}
