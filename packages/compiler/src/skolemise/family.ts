import type { Role } from "../clause.ts";
import type { AtMost, Existential } from "../normalise/normal-form.ts";

/**
 * The function symbols of one `≥n` and of the smaller ones that it takes in, or the one symbol that all existentials
 * under a functional role share.
 */
export interface Family {
  readonly existentials: readonly Existential[];
  readonly data: boolean;
  /** The functional role, if it has one. */
  readonly under?: Role;
  /** The at-most restrictions that its trigger contradicts outright, and that it therefore never meets. */
  readonly outnumbers: readonly AtMost[];
}
