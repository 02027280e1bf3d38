import { chargedSeconds, type Measurement } from "./measurement";

const [WIDTH, HEIGHT] = [760, 440];
const [LEFT, RIGHT, TOP, BOTTOM] = [64, 740, 44, 390];
const [OURS, PEERS] = ["#0072b2", "#d55e00"];

/** A logarithmic axis that starts and ends at round ticks. */
function axis(values: readonly number[], multiples: readonly number[], from: number, to: number) {
  const round = [-4, -3, -2, -1, 0, 1, 2, 3, 4].flatMap((power) =>
    multiples.map((multiple) => Number(`${multiple}e${power}`)),
  );
  const first = round.findLast((tick) => tick < Math.min(...values)) ?? round[0];
  const last = round.find((tick) => tick > Math.max(...values)) ?? round.at(-1)!;
  const place = (value: number) =>
    Number((from + ((to - from) * Math.log(value / first)) / Math.log(last / first)).toFixed(1));
  return { ticks: round.filter((tick) => tick >= first && tick <= last), place };
}

function mark(x: number, y: number, isPeer: boolean, isProven: boolean): string {
  const colour = isPeer ? PEERS : OURS;
  const paint = `stroke="${colour}" fill="${isProven ? colour : "none"}" fill-opacity="0.55"`;
  return isPeer
    ? `<path d="M${x} ${y}m0 -4l4 7h-8z" ${paint}/>`
    : `<circle cx="${x}" cy="${y}" r="3.2" ${paint}/>`;
}

const text = (x: number, y: number, anchor: string, content: string | number) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;

/** Seconds to a proof against the number of sites, one mark a case. */
export function timeAgainstSize(measurements: readonly Measurement[]): string {
  const points = measurements.flatMap((m) => {
    const { run, peer } = m;
    if (run.status === "crashed") return [];
    return (peer ? [peer, run] : [run]).map((each) => ({
      sites: run.sites,
      seconds: Math.max(0.001, chargedSeconds(each, m)),
      isPeer: each === peer,
      isProven: each.status === "optimal",
    }));
  });
  const x = axis(
    points.map((point) => point.sites),
    [1, 2, 5],
    LEFT,
    RIGHT,
  );
  const y = axis(
    points.map((point) => point.seconds),
    [1],
    BOTTOM,
    TOP,
  );
  const legend = [
    { label: "Menger", isPeer: false, isProven: true },
    { label: "Menger, at the time limit", isPeer: false, isProven: false },
    { label: "Peer", isPeer: true, isProven: true },
    { label: "Peer, at the time limit", isPeer: true, isProven: false },
  ].filter((key) => points.some((p) => p.isPeer === key.isPeer && p.isProven === key.isProven));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12">`,
    "<title>Seconds to a proof against the number of sites</title>",
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...x.ticks.map((tick) => `<path d="M${x.place(tick)} ${TOP}V${BOTTOM}" stroke="#e4e4e4"/>`),
    ...y.ticks.map((tick) => `<path d="M${LEFT} ${y.place(tick)}H${RIGHT}" stroke="#e4e4e4"/>`),
    ...x.ticks.map((tick) => text(x.place(tick), BOTTOM + 18, "middle", tick)),
    ...y.ticks.map((tick) => text(LEFT - 8, y.place(tick) + 4, "end", `${tick} s`)),
    text((LEFT + RIGHT) / 2, HEIGHT - 12, "middle", "sites"),
    ...legend.map(({ label, isPeer, isProven }, index) => {
      const at = LEFT + 4 + 172 * index;
      return mark(at, 22, isPeer, isProven) + text(at + 10, 26, "start", label);
    }),
    ...points.map((p) => mark(x.place(p.sites), y.place(p.seconds), p.isPeer, p.isProven)),
    "</svg>\n",
  ].join("\n");
}
