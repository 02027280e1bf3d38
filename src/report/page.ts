/** One HTML file that needs nothing else, and prints well. */
import type { Plan } from "../network/model";
import { markup, type Content } from "../picture/markup";
import { STYLE } from "./style";

interface Page {
  readonly kind: "Design report" | "Audit report";
  readonly plan: Plan;
  readonly date: Date;
  /** It is kept to the first sheet of paper, by making its map smaller if need be. */
  readonly front: Content;
  readonly needsApproval?: boolean;
  readonly rest: Content;
}

export const dateText = (date: Date): string =>
  date.toLocaleDateString("en-GB", { dateStyle: "long" });

export function pageHtml({ kind, plan, date, front, needsApproval = false, rest }: Page): string {
  const title = plan.network.name || "Backbone network";
  const author = plan.preparedBy ? `Prepared by ${plan.preparedBy}` : "Made";
  const signatures =
    needsApproval &&
    markup`<dl class="signatures"><div><dt>Prepared by</dt><dd>${plan.preparedBy ?? ""}</dd></div><div><dt>Approved by</dt><dd></dd></div><div><dt>Date</dt><dd></dd></div></dl>\n`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Menger">
<title>${title}: ${kind.toLowerCase()}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<div class="front">
<p class="kind"><b>${kind}</b><span>${author} with Menger on ${dateText(date)}</span></p>
<h1>${title}</h1>
${front}
${signatures}</div>
${rest}
</main>
</body>
</html>
`.text;
}
