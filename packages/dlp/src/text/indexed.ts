import { digestOf } from "../digest.ts";
import { grouped } from "../grouped.ts";
import type { Implicit, Program, Rule, Signature } from "../model.ts";
import { once } from "../once.ts";
import { setProgramIndex } from "../program-index.ts";
import { indexOver, setRuleIndex } from "../rule-index.ts";
import { LineReader } from "./line-reader.ts";
import { ProgramReader } from "./program-reader.ts";
import { RuleWriter } from "./rule-writer.ts";
import { headOf, roleOf, SortedLines } from "./sorted-lines.ts";
import { FORMAT_VERSION, Tokens } from "./tokens.ts";

const HEADER = `@dlp ${FORMAT_VERSION}.\n`;
const ENDING = /@index((?: \d+){6})\.\n(@end "(\w+)"\.\n)$/;
const ENDING_BYTES = 200;

/**
 * A compiled `.dlp` whose bytes are just as Tyto wrote them; nothing for any other. Only its directives and special
 * rules are parsed at once.
 */
export function openIndexed(bytes: Buffer, file?: string): Program | undefined {
  const opening = `${HEADER}@compiled `;
  if (bytes.toString("latin1", 0, opening.length) !== opening) return undefined;
  const [, lengths, end, digest] = ENDING.exec(bytes.subarray(-ENDING_BYTES).toString("latin1")) ?? [];
  if (!digest || digest !== digestOf([bytes.subarray(0, -end.length)])) return undefined;

  const [header, declarations, special, plain, implicit, axioms] = sectionsOf(
    bytes,
    lengths.trim().split(" ").map(Number),
  );
  const reader = new ProgramReader(new Tokens(header().slice(HEADER.length) + special(), file));
  const eager = reader.read();
  const lines = new LineReader(reader.rules);
  const writer = new RuleWriter(eager.prefixes);

  const byHead = once(() => new SortedLines(plain(), headOf));
  const byRole = once(() => new SortedLines(implicit(), roleOf));
  const parsed = new Map<string, readonly Rule[]>();
  const rulesUnder = (head: string, found?: readonly string[]): readonly Rule[] => {
    let rules = parsed.get(head);
    if (!rules) {
      rules = (found ?? byHead().with(head)).map((line) => lines.plainRule(line));
      parsed.set(head, rules);
    }
    return rules;
  };
  const allRules = once(() => [
    ...eager.rules,
    ...[...grouped(linesOf(plain()), headOf)].flatMap(([head, found]) => rulesUnder(head, found)),
  ]);
  const signature = once(() => lines.signature(linesOf(declarations())));
  const allImplicit = once(() => linesOf(implicit()).map((line) => lines.implicit(line)));
  const allAxioms = once(() => linesOf(axioms()).map((line) => lines.axiom(line)));

  const program: Program = {
    ...eager,
    digest,
    get rules(): readonly Rule[] {
      return allRules();
    },
    get signature(): Signature {
      return signature();
    },
    get implicit(): readonly Implicit[] {
      return allImplicit();
    },
    get axioms(): readonly string[] {
      return allAxioms();
    },
  };
  setRuleIndex(
    program,
    indexOver(
      eager.rules,
      (predicate) => rulesUnder(writer.predicate(predicate)),
      () => digest,
    ),
  );
  setProgramIndex(program, {
    implicitOn: (predicate) =>
      byRole()
        .with(writer.predicate(predicate))
        .map((line) => lines.implicit(line)),
    axiomsOfKinds: (kinds) =>
      (axioms().match(new RegExp(`@axiom "(?:${kinds.join("|")})\\(.*`, "g")) ?? []).map((line) => lines.axiom(line)),
  });
  return program;
}

/** The text of each, without the empty line that ends it. */
function sectionsOf(bytes: Buffer, lengths: readonly number[]): (() => string)[] {
  let end = 0;
  return lengths.map((length) => {
    const section = bytes.subarray(end, end + length);
    end += length;
    return once(() => section.subarray(0, -1).toString());
  });
}

const linesOf = (text: string): string[] => text.split("\n").slice(0, -1);
