/** A workbook writes a character that XML cannot hold as _x001F_. */

export const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const escapeOf = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

export function escaped(text: string): string {
  const safe = text.replace(
    /_(?=x[\dA-Fa-f]{4})|[^\P{Cc}\t\n]|[\p{Cs}\uFDD0-\uFDEF\uFFFD-\uFFFF]/gu,
    escapeOf,
  );
  // write-excel-file keeps its strings as the keys of a plain object, where "__proto__" is taken.
  return safe in Object.prototype ? escapeOf(safe) + safe.slice(1) : safe;
}
