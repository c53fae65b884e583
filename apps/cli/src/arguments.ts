import type { Command } from "commander";

/** Flags that carry a question. Of two, the last is answered. */
const QUESTIONS = ["class", "sparql", "file", "axioms", "axiom", "individual"];
/** Flags that name something to read. */
const INPUTS = ["file", "mapping", "axioms"];

/** Lets no part of a command line be lost in silence. */
export function watchForLostInput(command: Command): Command {
  for (const option of command.options) {
    const name = option.name();
    if (option.variadic || !QUESTIONS.includes(name)) continue;
    let count = 0;
    command.on(`option:${name}`, () => {
      if (++count === 2) command.setOptionValue("repeated", [...(command.getOptionValue("repeated") ?? []), name]);
    });
  }
  return command.hook("preAction", () => {
    const inputs = [command.args, ...INPUTS.map((name) => command.getOptionValue(name))].flat();
    if (inputs.filter((input) => input === "-" || input === "/dev/stdin").length > 1) {
      command.error("error: stdin is named twice, and can be read only once");
    }
  });
}
