/** Text in another one-byte encoding reads as Windows-1252 without a fault, but with odd words. */
import { listed, quoted } from "../../text/words";
import type { Source } from "../source";
import { isGuessedWestern } from "./decode";

const WORD = /[A-Za-z\u00A1-\u00FF\u0152-\u0192]{2,}/g;

/** What the letters of Polish, Czech, Turkish, Cyrillic or Greek become. */
const ODD = [
  /[A-Za-zÀ-ÿ][£¥¹³¼½¾¿¯ª].|^[£¥¯¼¾][A-Za-zÀ-ÿ]{2}|[A-Za-zÀ-ÿ]{3}[¹³¾]$/,
  /[ŸŒÝýÞþÐð]|œ[^ui]|ñ[^aeiouáéíóú]|[ìòè][aeiouí]|ø[eií]|ì./,
  /[À-ÿ]{4}/,
];

export function encodingWarning(source: Source): string | undefined {
  if (source.entries.length > 0 || !isGuessedWestern(source.bytes)) return undefined;
  // A GeoPackage is no text at all.
  if (source.head.includes("\0")) return undefined;
  const words = new Set(source.head.match(WORD));
  const odd = [...words].filter((word) => ODD.some((pattern) => pattern.test(word)));
  if (odd.length === 0) return undefined;
  return (
    `${source.name} is not UTF-8, and read as Windows-1252 it has ${listed(odd.map(quoted), 3)}. ` +
    "If that is wrong, choose its encoding (--encoding windows-1250, say)."
  );
}
