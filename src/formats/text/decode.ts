const SNIFFED_BYTES = 1024;

/** What Windows-1252 has at 0x80 to 0x9F. Some Node releases decode that range as Latin-1. */
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** The text of a file in any usual encoding, with no byte-order mark and every line ending as "\n". */
export function decodeText(bytes: Uint8Array, mostBytes = Infinity): string {
  // Windows' `copy` leaves a Ctrl-Z at the end, and a text saved twice may have two marks.
  const text = decode(bytes.subarray(0, mostBytes), bytes.length > mostBytes).replace(
    /^\uFEFF+/,
    "",
  );
  const body = text.endsWith("\x1A") ? text.slice(0, -1) : text;
  return body.includes("\r") ? body.replace(/\r\r\n|\r\n?/g, "\n") : body;
}

/** The characters alone, with their line endings as they are. */
export function decode(bytes: Uint8Array, cutShort = false): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    // Other encodings are valid UTF-8 only where they are ASCII, so this outranks a declaration,
    // which editors leave as it was. Streaming forgives a last character that is cut short.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: cutShort });
  } catch {
    return decodeLegacy(bytes);
  }
}

function decodeLegacy(bytes: Uint8Array): string {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (marked) return new TextDecoder().decode(bytes);
  const decoder = declaredDecoder(bytes) ?? new TextDecoder("windows-1252");
  return decoder
    .decode(bytes)
    .replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);
}

function declaredDecoder(bytes: Uint8Array): TextDecoder | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  if (label === undefined || /^utf/i.test(label)) return undefined;
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in its digits and separators: a zero byte, always on one side. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= sample.length / 10) return undefined;
  if (odd > 4 * even) return "utf-16le";
  return even > 4 * odd ? "utf-16be" : undefined;
}
