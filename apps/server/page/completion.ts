import { type Entry, isSparql, type Outline } from "../src/page-model.ts";
import { html } from "./dom.ts";

const SHOWN = 8;

interface Suggestion extends Entry {
  readonly kind: string;
}

/** Offers the names that the word before the caret may become. Arrows choose; Tab or Enter takes; Escape closes. */
export function completeNames(box: HTMLTextAreaElement, list: HTMLElement, outline: Outline): void {
  const kinds = { class: outline.classes, property: outline.properties, individual: outline.individuals };
  const all = Object.entries(kinds).flatMap(([kind, entries]) => entries.map((entry) => ({ ...entry, kind })));
  let offered: Suggestion[] = [];
  let chosen = 0;

  const typed = (): string => /[?$]?[\p{L}\p{N}_:-]*$/u.exec(box.value.slice(0, box.selectionStart))?.[0] ?? "";
  const written = ({ name, word }: Suggestion): string => (isSparql(box.value) ? name : word);
  const offer = (suggestions: Suggestion[], at = 0): void => {
    [offered, chosen] = [suggestions, at];
    list.hidden = offered.length === 0;
    list.replaceChildren(...offered.map(option));
    box.setAttribute("aria-activedescendant", list.hidden ? "" : `suggestion-${chosen}`);
  };
  const take = (suggestion: Suggestion): void => {
    box.setRangeText(`${written(suggestion)} `, box.selectionStart - typed().length, box.selectionStart, "end");
    offer([]);
  };
  const option = (suggestion: Suggestion, at: number): HTMLElement => {
    const attributes = { role: "option", id: `suggestion-${at}`, "aria-selected": `${at === chosen}` };
    const { label, kind } = suggestion;
    const made = html(
      "div",
      attributes,
      html("code", {}, written(suggestion)),
      html("span", {}, label),
      html("small", {}, kind),
    );
    made.addEventListener("mousedown", (event) => {
      event.preventDefault();
      take(suggestion);
    });
    return made;
  };

  box.addEventListener("input", () => offer(suggestionsFor(typed(), all)));
  for (const event of ["blur", "click"]) box.addEventListener(event, () => offer([]));
  box.addEventListener("keydown", (event) => {
    const { key } = event;
    if (offered.length === 0) return;
    if (event.ctrlKey || event.metaKey || ["Escape", "ArrowLeft", "ArrowRight"].includes(key)) return offer([]);
    if (key === "Tab" || key === "Enter") take(offered[chosen]);
    else if (key === "ArrowDown") offer(offered, (chosen + 1) % offered.length);
    else if (key === "ArrowUp") offer(offered, (chosen + offered.length - 1) % offered.length);
    else return;
    event.preventDefault();
  });
}

/** Names that start with what was typed, then those that have it further in, or in their label. */
function suggestionsFor(typed: string, all: readonly Suggestion[]): Suggestion[] {
  const wanted = typed.toLowerCase();
  if (/^([?$].*|[^:]?|and|or|not)$/.test(wanted)) return [];
  const spellings = ({ name, word }: Suggestion): string[] => [name, word, name.replace(/^.*[:/#]/, "")];
  const starts = (each: Suggestion): boolean => spellings(each).some((text) => text.toLowerCase().startsWith(wanted));
  const has = ({ word, label = "" }: Suggestion): boolean => `${word} ${label}`.toLowerCase().includes(wanted);
  const found = [...new Set([...all.filter(starts), ...all.filter(has)])].slice(0, SHOWN);
  return found.length === 1 && [found[0].name, found[0].word].includes(typed) ? [] : found;
}
