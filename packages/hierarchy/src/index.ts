export { classify, directSuperclasses, hierarchyOf } from "./classify.ts";
