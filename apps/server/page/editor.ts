import { acceptCompletion, autocompletion, closeBrackets, closeCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Compartment, type Extension } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import type { Outline } from "../src/page-model.ts";
import { completionsFrom } from "./completion.ts";
import { highlighting } from "./syntax.ts";

const theme = EditorView.theme({
  "&": { border: "1px solid var(--line)", borderRadius: "7px", maxHeight: "26vh", fontSize: "0.88rem" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-1px" },
  ".cm-scroller": { overflow: "auto", fontFamily: "var(--mono)", lineHeight: "1.5" },
  ".cm-content": { minHeight: "3.6rem", padding: "0.5rem 0.35rem", caretColor: "var(--ink)" },
  ".cm-placeholder, .faint": { color: "var(--faint)" },
  ".keyword": { color: "var(--keyword)" },
  ".value": { color: "var(--value)" },
  ".variable": { color: "var(--accent)" },
  ".cm-tooltip": {
    border: "1px solid var(--line)",
    borderRadius: "7px",
    background: "var(--paper)",
    overflow: "hidden",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)", maxHeight: "16em" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.25rem 0.6rem" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--wash)", color: "inherit" },
  ".cm-completionDetail": { marginLeft: "1em", color: "var(--faint)", font: "0.8rem system-ui, sans-serif" },
});

/** The query box. CodeMirror can style itself under the page's content security policy only in a shadow root. */
export class Editor {
  private readonly view: EditorView;
  private readonly names = new Compartment();

  constructor(host: HTMLElement, run: () => void) {
    const root = host.attachShadow({ mode: "open" });
    const submit = (view: EditorView): boolean => {
      closeCompletion(view);
      run();
      return true;
    };
    const keys = [
      { key: "Ctrl-Enter", run: submit },
      { key: "Meta-Enter", run: submit },
      { key: "Tab", run: acceptCompletion },
    ];
    const extensions: Extension = [
      keymap.of([...keys, ...defaultKeymap, ...historyKeymap]),
      history(),
      highlighting,
      bracketMatching(),
      closeBrackets(),
      this.names.of([]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Class expression or SPARQL" }),
      theme,
    ];
    this.view = new EditorView({ parent: root, root, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert !== this.text) this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  complete(outline: Outline): void {
    const [[first], [property]] = [outline.classes, outline.properties];
    const example = first && property ? `${first.word} and ${property.word} some Thing` : "SELECT * { ?x a ?class }";
    const completion = autocompletion({ override: [completionsFrom(outline)], icons: false });
    this.view.dispatch({ effects: this.names.reconfigure([completion, placeholder(example)]) });
  }
}
