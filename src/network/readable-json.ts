const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Lists of records are spread out, and so is whatever holds one. A line of positions is not. */
function isSpread(value: unknown): value is object {
  if (!Array.isArray(value)) return isObject(value) && Object.values(value).some(isSpread);
  const first: unknown = value[0];
  return isObject(first) && !("x" in first);
}

function spread(value: object, indent: string): string {
  const inner = `${indent}  `;
  const print = (item: unknown): string =>
    isSpread(item) ? spread(item, inner) : JSON.stringify(item);
  const lines = Array.isArray(value)
    ? value.map(print)
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}: ${print(item)}`);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** JSON with one site or link a line, which reads well and makes small diffs. */
export const readableJson = (value: object): string => `${spread(value, "")}\n`;
