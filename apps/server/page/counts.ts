import { html } from "./dom.ts";
import { callWhenIdle } from "./server.ts";

const ASKED_AT_ONCE = 200;

/** The numbers of instances of the classes on show. They fill in while the server has nothing else to do for the page. */
export class Counts {
  private readonly known = new Map<string, number>();
  private readonly waiting = new Map<HTMLElement, string>();
  private state: "idle" | "counting" | "failed" = "idle";

  badgeFor(iri: string): HTMLElement {
    const badge = html("span", { class: "count" });
    if (this.state !== "failed") this.waiting.set(badge, iri);
    if (this.state === "idle") void this.count();
    return badge;
  }

  private async count(): Promise<void> {
    this.state = "counting";
    try {
      // By then the badges are in the document.
      await Promise.resolve();
      for (let classes = this.fill(); classes.length > 0; classes = this.fill()) {
        const counts = await callWhenIdle("counts", { classes });
        for (const [at, count] of counts.entries()) this.known.set(classes[at], count);
      }
      this.state = "idle";
    } catch {
      this.state = "failed";
    }
  }

  /** Writes the numbers that are known, and gives the next classes to ask about. */
  private fill(): string[] {
    for (const [badge, iri] of this.waiting) {
      const count = this.known.get(iri);
      if (count !== undefined || !badge.isConnected) this.waiting.delete(badge);
      badge.textContent = count?.toLocaleString("en") ?? "";
      badge.classList.toggle("none", !count);
    }
    return [...new Set(this.waiting.values())].slice(0, ASKED_AT_ONCE);
  }
}
