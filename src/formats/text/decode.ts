import { legacyHookDecode, normalizeEncoding } from "@exodus/bytes/encoding-browser.js";

const SAMPLE_BYTES = 1024;

export const isEncoding = (name: string): boolean =>
  ![null, "replacement"].includes(normalizeEncoding(name));

/** With no byte-order mark and every line ending as "\n". */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  // Windows' `copy` leaves a Ctrl-Z at the end, and a text saved twice may have two marks.
  const text = decode(bytes, encoding).replace(/^\uFEFF+/, "");
  const body = text.endsWith("\x1A") ? text.slice(0, -1) : text;
  return body.includes("\r") ? body.replace(/\r\r\n|\r\n?/g, "\n") : body;
}

/** As a browser decodes: by the byte-order mark, or else in the encoding given. */
export const decode = (bytes: Uint8Array, encoding = usualEncoding(bytes)): string =>
  legacyHookDecode(bytes, encoding);

export const isGuessedWestern = (bytes: Uint8Array): boolean =>
  bytes[0] < 0xfe && bytes[0] !== "<".charCodeAt(0) && usualEncoding(bytes) === "windows-1252";

/** Statistical detectors are not used: they misread a lone ° or €, and a name far down a file. */
export function usualEncoding(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  const wide = /(?:[^\0]\0){3}/.exec(start);
  if (wide) return wide.index % 2 === 0 ? "utf-16le" : "utf-16be";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(start)?.[1];
    return declared && isEncoding(declared) ? declared : "windows-1252";
  }
}
