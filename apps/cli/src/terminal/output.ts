import { fstatSync } from "node:fs";
import { Output, statusOf } from "@tyto/knowledge";
import { InputError } from "@tyto/limits";

export type Text = Iterable<string> | AsyncIterable<string | Uint8Array>;

const CHUNK_CHARACTERS = 1 << 16;

/** `node:tty` brings all of Node's networking, so it is loaded only for a device. For `bigint`, see `statusOf`. */
export function isTerminal(descriptor: number): boolean {
  const isDevice = fstatSync(descriptor, { bigint: true }).isCharacterDevice();
  return isDevice && process.getBuiltinModule("node:tty").isatty(descriptor);
}

/** Refuses to write over a file that the command reads, by whatever path or link it is named. */
export function protectInputs(output: string, inputs: readonly string[]): void {
  const target = output === "-" ? undefined : statusOf(output);
  if (!target?.isFile()) return;
  const isTarget = (input: string): boolean => {
    const status = input === "-" ? fstatSync(0, { bigint: true }) : statusOf(input);
    return status?.dev === target.dev && status.ino === target.ino;
  };
  if (inputs.some(isTarget)) throw new InputError("the output would overwrite this input", { file: output });
}

/** Streams text to stdout, or to a file, which is replaced whole or not at all. */
export async function print(text: Text, file = "-"): Promise<void> {
  const output = new Output(file);
  // On a terminal, the text may be written over a line of progress, which has to be erased first.
  const lead = file === "-" && isTerminal(1) ? "\x1b[K" : "";
  let pending = "";
  const flush = (): void => {
    output.write(Buffer.from(lead + pending));
    pending = "";
  };
  try {
    for await (const piece of text) {
      if (typeof piece === "string") pending += piece;
      if (typeof piece !== "string" || pending.length >= CHUNK_CHARACTERS) flush();
      if (typeof piece !== "string") output.write(piece);
    }
    flush();
    output.finish();
  } finally {
    output.close();
  }
}
