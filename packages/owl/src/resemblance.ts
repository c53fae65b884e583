/** Whether at most `slips` letters that are added, dropped or changed make one word of the other. */
function isWithin(slips: number, a: string, b: string): boolean {
  if (slips < Math.abs(a.length - b.length)) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [left, right] = [a.slice(same), b.slice(same)];
  if (left === "" || right === "") return true;
  const [restLeft, restRight] = [left.slice(1), right.slice(1)];
  return (
    isWithin(slips - 1, restLeft, restRight) ||
    isWithin(slips - 1, restLeft, right) ||
    isWithin(slips - 1, left, restRight)
  );
}

/** Whether a name may be a slip for one of the terms, or its start. */
export function resembles(name: string, terms: readonly string[]): boolean {
  return terms.some(
    (term) => isWithin(term.length > 4 ? 2 : 1, name, term) || (name.length > 5 && term.startsWith(name)),
  );
}
