import type { Command } from "commander";

/** Flags that carry a question. Commander would answer the last of two, and drop the first without a word. */
const QUESTIONS = ["class", "sparql", "file", "axioms", "axiom", "individual"];
/** Flags that name something to read. */
const INPUTS = ["file", "mapping", "axioms"];

/** Refuses a command line of which a part would be lost. */
export function refuseLostInput(command: Command): Command {
  for (const option of command.options) {
    const name = option.name();
    if (option.variadic || !QUESTIONS.includes(name)) continue;
    let count = 0;
    command.on(`option:${name}`, () => {
      if (++count > 1) command.error(`error: --${name} is given twice, and takes one value`);
    });
  }
  return command.hook("preAction", () => {
    const inputs = [command.args, ...INPUTS.map((name) => command.getOptionValue(name))].flat();
    if (inputs.filter((input) => input === "-" || input === "/dev/stdin").length > 1) {
      command.error("error: stdin is named twice, and can be read only once");
    }
  });
}
