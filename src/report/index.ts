/** One HTML file for whoever must approve a design. It needs nothing else, and it prints well. */
import { markup, type Content } from "../picture/markup";
import { bound } from "./bound";
import { protectionCompared } from "./comparison";
import { unavoidableFailures, weakPoints } from "./cuts";
import { inputs } from "./inputs";
import { existingLinks, linksToBuild } from "./links";
import { impossible, undecided } from "./no-design";
import { STYLE } from "./style";
import { subjectOf, type ReportRequest, type Subject } from "./subject";
import { summary } from "./summary";

export async function reportHtml(request: ReportRequest): Promise<string> {
  const subject = subjectOf(request);
  const title = subject.plan.network.name || "Backbone network";
  const date = request.date.toLocaleDateString("en-GB", { dateStyle: "long" });
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Menger">
<title>${title}: design report</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<p class="kind"><b>Design report</b><span>Made with Menger on ${date}</span></p>
<h1>${title}</h1>
</header>
<main>
${await answer(subject)}
${await protectionCompared(subject, request.comparison)}
${inputs(subject)}
${existingLinks(subject)}
</main>
</body>
</html>
`.text;
}

async function answer(subject: Subject): Promise<Content> {
  const { cost, blocker } = subject.result;
  if (cost === null) return blocker ? impossible(subject, blocker) : undecided(subject);
  return [
    markup`<div class="summary">\n${await summary(subject, cost)}</div>\n`,
    unavoidableFailures(subject),
    linksToBuild(subject),
    bound(subject, cost),
    await weakPoints(subject),
  ];
}
