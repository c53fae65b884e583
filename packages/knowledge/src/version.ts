/** The version of the package. A remembered verdict holds for one version only. */
export const VERSION = "0.2.0";
