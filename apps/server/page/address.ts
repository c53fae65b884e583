import { type Question, RELATIONS } from "../src/page-model.ts";

export function questionInAddress(): Question {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return {
    text: parameters.get("query") ?? "",
    show: RELATIONS.find((relation) => relation === parameters.get("show")) ?? "instances",
    direct: parameters.has("direct"),
  };
}

/** Each new question is a step that Back returns to. */
export function putInAddress({ text, show = "instances", direct }: Question): void {
  const parameters = { query: text, ...(show !== "instances" && { show }), ...(direct && { direct: "true" }) };
  const hash = `#${new URLSearchParams(parameters)}`;
  if (hash !== location.hash) history.pushState(null, "", hash);
}
