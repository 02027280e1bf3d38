import { escapeUTF8 } from "entities/escape";

/** XML 1.0 has no way at all to write these. */
const UNWRITABLE = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** For text and attributes alike. Parsers turn a bare tab or line break in an attribute into a space. */
export const escapeXml = (text: string): string =>
  escapeUTF8(text.replace(UNWRITABLE, "\uFFFD")).replace(
    /[\t\n\r]/g,
    (blank) => `&#${blank.charCodeAt(0)};`,
  );
