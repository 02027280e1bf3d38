import { InputError } from "../../network/input-error";
import { quoted } from "../../text/words";

const NEWLINE = 10;
const SPACE = 32;
const REST_OF_LINE = /[^\n]*/y;

/** A cursor over a text that knows which line it is on. */
export class Scanner {
  private readonly text: string;
  private offset = 0;
  private line = 1;

  /** `comment` is the character that starts a comment, which runs to the end of its line. */
  constructor(
    text: string,
    private readonly comment?: string,
  ) {
    this.text = text.trimEnd();
  }

  /** The line of what was last taken or looked at. */
  get place(): string {
    return `line ${this.line}`;
  }

  /** The next character that is neither blank nor in a comment; undefined at the end. */
  peek(): string | undefined {
    for (; this.offset < this.text.length; this.offset++) {
      const code = this.text.charCodeAt(this.offset);
      if (code === NEWLINE) this.line++;
      else if (code <= SPACE) continue;
      else if (this.text[this.offset] === this.comment) this.moveToEndOfComment();
      else if (code < 128 || this.text[this.offset].trim() !== "") return this.text[this.offset];
    }
    return undefined;
  }

  /** Takes what a sticky pattern matches next, if it does. */
  take(pattern: RegExp): string | undefined {
    if (this.peek() === undefined) return undefined;
    const token = this.match(pattern);
    if (token === undefined) return undefined;
    for (let at = token.indexOf("\n"); at >= 0; at = token.indexOf("\n", at + 1)) this.line++;
    return token;
  }

  restOfLine(): string {
    return this.match(REST_OF_LINE)?.trim() ?? "";
  }

  fail(message: string): never {
    throw InputError.at(this.place, message);
  }

  /** Fails on whatever stands where `expected` should. */
  unexpected(expected: string): never {
    if (this.peek() === undefined) {
      this.fail(`the file ends where ${expected} should be. It is cut short: get a whole copy.`);
    }
    const [found] = this.text.slice(this.offset, this.offset + 100).split(/\s/);
    this.fail(`expected ${expected}, but found ${quoted(found)}. Correct this line.`);
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.offset);
    if (!pattern.test(this.text)) return undefined;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  private moveToEndOfComment(): void {
    const end = this.text.indexOf("\n", this.offset);
    this.offset = (end < 0 ? this.text.length : end) - 1;
  }
}
