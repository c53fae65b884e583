import type { Iri } from "./model.ts";
import { detach } from "./spelling.ts";

/** Enough for a large ontology, and little beside data of any size. */
const MOST = 1 << 17;

/**
 * Remembers what recent names stand for. Each use of a name then gives the very same string, which takes no room, and
 * whose hash V8 has kept for whoever looks it up next.
 */
export class RecentNames {
  private readonly iris = new Map<string, Iri>();

  constructor(private readonly expand: (written: string) => Iri) {}

  get(written: string): Iri {
    const known = this.iris.get(written);
    if (known !== undefined) return known;
    if (this.iris.size === MOST) this.iris.clear();
    const name = detach(written);
    const iri = this.expand(name);
    this.iris.set(name, iri);
    return iri;
  }
}
