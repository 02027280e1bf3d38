const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** The paths, such as sites[3].maxlinks, of what a file has and its parsed form has not. */
export function unknownKeys(given: unknown, parsed: unknown, path = ""): string[] {
  if (!isContainer(given) || !isContainer(parsed)) return [];
  const found: string[] = [];
  for (const key in given) {
    const isKnown = Object.hasOwn(parsed, key);
    if (isKnown && !isContainer(given[key])) continue;
    const inner = Array.isArray(given) ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    if (!isKnown) found.push(inner);
    else for (const each of unknownKeys(given[key], parsed[key], inner)) found.push(each);
  }
  return found;
}
