import { mkdirSync } from "node:fs";
import { extname, join, parse } from "node:path";
import { answerDlQuery, type DlQuery, RELATIONS } from "@tyto/hierarchy";
import { Labels, mappingsOf, Names, onFile, readClass, readTexts, statusOf } from "@tyto/knowledge";
import { InputError, type Limits } from "@tyto/limits";
import { type Result, writeRdfXml, writeResult, writeWorkbook } from "@tyto/results";
import { answerSparql } from "@tyto/sparql";
import { type Command, Option } from "commander";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { type KnowledgeRun, runWithWorkers, withKnowledge } from "../run.ts";
import type { Log } from "../terminal/log.ts";
import { isTerminal, print, protectInputs, type Text } from "../terminal/output.ts";
import { writeTable } from "../terminal/table.ts";

const FORMATS = ["table", "tsv", "csv", "json", "xml", "xlsx", "rdfxml"] as const;
type Format = (typeof FORMATS)[number];

interface Flags extends KnowledgeFlags, DlQuery {
  readonly class?: string;
  readonly sparql?: string;
  readonly file?: readonly string[];
  readonly format?: Format;
  readonly output?: string;
}

interface Question {
  answer(run: KnowledgeRun): Promise<Result>;
  /** What its file is called, less the extension, if the answers go to a folder. */
  readonly name?: string;
}

export function queryCommand(): Command {
  return parallelCommand("query", "print the certain answers to a query")
    .addOption(
      new Option("--class <expression>", "a class expression in Manchester syntax").conflicts(["sparql", "file"]),
    )
    .addOption(
      new Option("--show <what>", "with --class (default: instances)").choices(RELATIONS).conflicts(["sparql", "file"]),
    )
    .addOption(
      new Option("--direct", "with --class: only those with no class in between").conflicts(["sparql", "file"]),
    )
    .addOption(new Option("--sparql <text>", "a SPARQL query").conflicts("file"))
    .option("--file <files...>", "SPARQL queries, one a file")
    .addOption(new Option("--format <format>", "(default: table on a terminal, else tsv)").choices(FORMATS))
    .option("-o, --output <path>", "the file to write, - for stdout, or for several queries the folder")
    .action((files: string[], flags: Flags) =>
      runWithWorkers(flags, async (common) => {
        // A mistake in these should not have to wait for the knowledge base to load.
        const questions = await questionsOf(flags, common.limits);
        const folder = folderOf(questions, flags);
        const format = flags.format ?? (folder ? "tsv" : defaultFormat(flags.output, common.log));
        if (format === "xlsx" && (flags.output ?? "-") === "-" && isTerminal(1)) {
          throw new InputError("a workbook is not text; name its file with --output");
        }
        const inputs = [...files, ...(flags.file ?? []), ...mappingsOf(flags)];
        return withKnowledge(files, flags, common, async (knowledge) => {
          for (const { answer, name } of questions) {
            const result = await answer(knowledge);
            common.noteGaps(result.gaps);
            const [extension, text] = written(result, format, knowledge, flags.class !== undefined);
            if (folder) onFile(folder, () => mkdirSync(folder, { recursive: true }));
            const output = folder ? join(folder, `${name}.${extension}`) : flags.output;
            if (output !== undefined) protectInputs(output, inputs);
            await print(text, output);
          }
        });
      }),
    );
}

async function questionsOf(
  { class: expression, show, direct, sparql, file: files }: Flags,
  limits: Limits,
): Promise<Question[]> {
  if (expression !== undefined) {
    const answer = async ({ reasoner, limits }: KnowledgeRun): Promise<Result> =>
      answerDlQuery(reasoner, await readClass(reasoner, expression), { show, direct }, limits);
    return [{ answer }];
  }
  if (sparql !== undefined) return [{ answer: ({ reasoner, limits }) => answerSparql(reasoner, sparql, limits) }];
  if (!files) throw new InputError("give one of --class, --sparql and --file");
  return (await readTexts(files, limits)).map(({ file, text }) => ({
    name: parse(file).name,
    answer: ({ reasoner, limits }) => answerSparql(reasoner, text, limits, file),
  }));
}

function defaultFormat(output: string | undefined, log: Log): Format {
  if (output === undefined || output === "-") return isTerminal(1) ? "table" : "tsv";
  const suggested = extname(output).slice(1).toLowerCase();
  if (["csv", "json", "xml", "xlsx"].includes(suggested)) {
    log.warn(`${output} gets TSV, whatever it is called; --format ${suggested} chooses otherwise`);
  }
  return "tsv";
}

function folderOf(questions: readonly Question[], { file, output: path }: Flags): string | undefined {
  const output = path === "-" ? undefined : path;
  if (questions.length === 1) {
    return file && output && statusOf(output)?.isDirectory() ? output : undefined;
  }
  if (output === undefined) throw new InputError("several queries need --output, the folder for their answers");
  const names = questions.map(({ name }) => name);
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated) throw new InputError(`two query files are called ${repeated}, so their answers would share a file`);
  return output;
}

/** A graph is N-Triples in any format that is only for tables, and a table is XML under `rdfxml`. */
function written(
  result: Result,
  format: Format,
  { reasoner }: KnowledgeRun,
  isLabelled: boolean,
): [extension: string, text: Text] {
  if (result.kind === "triples") {
    if (format !== "xlsx") return format === "rdfxml" ? ["rdf", writeRdfXml(result)] : ["nt", writeResult(result)];
    const variables = ["subject", "predicate", "object"];
    return [format, writeWorkbook({ kind: "solutions", variables, rows: result.triples, gaps: result.gaps })];
  }
  if (format === "xlsx") return [format, writeWorkbook(result)];
  if (format === "rdfxml") return ["xml", writeResult(result, "xml")];
  if (format !== "table") return [format, writeResult(result, format)];
  const [names, labels] = [new Names(reasoner.vocabulary), isLabelled ? new Labels(reasoner) : undefined];
  const shorten = (iri: string): string => [names.short(iri), labels?.of([iri]).get(iri)].filter(Boolean).join("  ");
  return ["txt", result.kind === "solutions" ? writeTable(result, shorten) : writeResult(result)];
}
