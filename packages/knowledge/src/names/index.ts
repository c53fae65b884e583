export { localName, Names } from "./names.ts";
