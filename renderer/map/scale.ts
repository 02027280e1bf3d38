/** The largest of 1, 2, 5, 10, 20 and so on (or 0.5, 0.2 and so on) that is at most `most`. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((step) => step * power <= most) ?? 1);
}
