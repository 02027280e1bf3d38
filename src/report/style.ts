import { Markup } from "../picture/markup";
import { linkStyle, SURFACES } from "../picture/palette";
import { FONT_FAMILY } from "../picture/svg";

const { text, mutedText, border } = SURFACES.light;

/** For the screen and for A4 or Letter paper. Nothing depends on backgrounds being printed. */
export const STYLE = new Markup(`
:root { --text: ${text}; --muted: ${mutedText}; --rule: ${border}; --accent: ${linkStyle("built", "light").colour}; color-scheme: light; }
* { box-sizing: border-box; }
html { font: 15px/1.5 ${FONT_FAMILY}; color: var(--text); background: #f1f3f5; }
body { max-width: 920px; margin: 32px auto; padding: 52px 60px; background: #fff; box-shadow: 0 1px 6px #0002; overflow-wrap: anywhere; }
h1 { margin: 0.2rem 0 0.6rem; font-size: 2.1rem; line-height: 1.15; }
h2 { margin: 2.2rem 0 0.7rem; padding-bottom: 0.25rem; border-bottom: 2px solid var(--text); font-size: 1.3rem; }
h3 { margin: 1.3rem 0 0.4rem; font-size: 1rem; }
p, ul { margin: 0 0 0.7rem; }
ul { padding-left: 1.1rem; }
li { margin-bottom: 0.25rem; }
dl, dd, figure { margin: 0; }
.kind { display: flex; justify-content: space-between; margin: 0; color: var(--muted); }
.kind b { color: var(--accent); }
.lead { margin-bottom: 0.4rem; font-size: 1.25rem; line-height: 1.35; }
.small, figcaption { color: var(--muted); font-size: 0.88rem; }
.notice { padding: 0.6rem 0.9rem; border-left: 4px solid ${linkStyle("failed", "light").colour}; background: #fdf3ec; }

.figures { display: flex; flex-wrap: wrap; gap: 0.8rem 1.2rem; margin: 1.1rem 0; }
.figures div { flex: 1 1 9rem; padding-top: 0.4rem; border-top: 3px solid var(--accent); color: var(--muted); font-size: 0.88rem; }
.figures b { display: block; color: var(--text); font-size: 1.55rem; line-height: 1.25; }
.standing table { margin-bottom: 0.3rem; }
.standing tr > :last-child { color: var(--text); font-weight: 600; }
.signatures { display: flex; gap: 1.2rem; margin-top: 0.4rem; }
.signatures div { flex: 2; border-bottom: 1px solid var(--muted); }
.signatures div:last-child { flex: 1; }
.signatures dt { color: var(--muted); font-size: 0.88rem; }
.signatures dd { min-height: 1.6rem; }
.columns { padding: 0; columns: 14rem; font-size: 0.88rem; line-height: 1.3; list-style: none; }
.terms > div { display: grid; grid-template-columns: 10rem 1fr; gap: 1rem; padding: 0.35rem 0; border-bottom: 1px solid var(--rule); }
.terms dt { color: var(--muted); }
.terms ul { margin: 0; padding: 0; list-style: none; }
.bars { margin-bottom: 0.7rem; }
.bars div, .bars dd { display: flex; flex: 1; align-items: center; gap: 1rem; }
.bars dt { width: 6.5rem; color: var(--muted); }
.bars svg { flex: 1; width: 0; height: 0.8rem; }
.bars span { min-width: 9.5rem; font-weight: 600; text-align: right; }
.cost { fill: var(--accent); }
.bound { fill: var(--muted); }

figure { margin: 0.4rem 0 1rem; }
figure > svg { display: block; width: 100%; height: auto; border: 1px solid var(--rule); }
figcaption { margin-top: 0.3rem; }
.beside { display: flex; gap: 1rem; }
.beside figure { flex: 1; min-width: 0; }

table { width: 100%; margin-bottom: 0.8rem; border-collapse: collapse; font-size: 0.93rem; line-height: 1.3; overflow-wrap: break-word; }
th, td { max-width: 22rem; padding: 0.26rem 1rem 0.26rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { border-color: var(--muted); color: var(--muted); font-weight: 600; }
tr > :last-child { padding-right: 0; }
.number { font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
.number + :not(.number) { padding-left: 0.6rem; }
.total td { border-top: 2px solid var(--muted); border-bottom: 0; font-weight: 600; }

@media screen and (max-width: 700px) {
  body { margin: 0; padding: 20px; }
  section { overflow-x: auto; }
  .beside, .terms > div { display: block; }
}
@page {
  margin: 16mm 17mm;
  @bottom-right { content: counter(page) " of " counter(pages); color: ${mutedText}; font: 8pt ${FONT_FAMILY}; }
}
@media print {
  html { background: none; font-size: 9.5pt; }
  body { max-width: none; margin: 0; padding: 0; box-shadow: none; }
  h2, h3, h2 + p, .bars { break-after: avoid; }
  p, figure, tr, .short, dl > div, .bars, .beside { break-inside: avoid; }
  .front { break-after: page; }
  .columns { break-inside: auto; }
  li { break-inside: avoid; }
  .front + section h2 { margin-top: 0; }
  .total, .bars, .bars + p { break-before: avoid; }
}
/* The map takes what is left of the first sheet, which on Letter paper has 247 mm. */
@media print and (orientation: portrait) {
  .front { display: flex; flex-direction: column; min-height: 245mm; }
  .front > figure { display: flex; flex: 1; flex-direction: column; min-height: 80mm; }
  .front > figure > svg { flex: 1 1 0; height: 0; min-height: 0; border: 0; }
}
`);
