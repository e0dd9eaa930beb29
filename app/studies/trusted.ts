/** The runs that set a picture's scale. An unstable one would flatten the rest, so it counts only among its like. */
export function trusted<Run extends { readonly unstable: boolean }>(runs: readonly Run[]): readonly Run[] {
  const stable = runs.filter(({ unstable }) => !unstable);
  return stable.length > 0 ? stable : runs;
}
