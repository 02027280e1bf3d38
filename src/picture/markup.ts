/** SVG and HTML in which text stays text: whatever is not markup already is escaped on the way in. */
import { escapeXml } from "../text/escape";
import { rounded } from "./geometry";

export class Markup {
  constructor(readonly text: string) {}
}

/** Null and false leave nothing, so that `condition && markup` reads well. */
export type Content = Markup | string | number | null | false | readonly Content[];

export function markup(fixed: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(fixed.reduce((text, next, index) => text + write(contents[index - 1]) + next));
}

function write(content: Content): string {
  if (content === null || content === false) return "";
  if (content instanceof Markup) return content.text;
  if (typeof content === "number") return String(rounded(content));
  if (typeof content !== "string") return content.map(write).join("");
  return escapeXml(content);
}
