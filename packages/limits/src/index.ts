export { InputError, LimitError, type Place } from "./errors.ts";
