// A module of its own, so that a thread which only answers queries never loads the compiler.
export { Share } from "@tyto/compiler";
