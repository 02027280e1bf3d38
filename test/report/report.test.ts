import { describe, expect, it } from "vitest";
import { designTopology, listedTopology } from "../../src/analysis";
import { writeAs, writerFor } from "../../src/formats";
import { comparisonRow } from "../../src/jobs/comparison";
import type { Link, Plan } from "../../src/network/model";
import { projectOf, type Solved } from "../../src/network/project";
import { reportHtml, type ReportRequest } from "../../src/report";
import { auditHtml } from "../../src/report/audit";
import { NO_FAILURES, sketch } from "../analysis/support";
import { at, link, networkOf } from "../ground/support";
import { resultOf } from "../jobs/run";
import { inPhases, upgrade } from "./support";

/** Two triangles that meet at m, and a dear way round it. */
function bowTie(changes: Record<string, Partial<Link>> = {}, k = 2): Plan {
  const { sites, links } = sketch("a-b=1 b-m=2 m-a=3 c-d=4 d-m=5 m-c=6 a-c=40");
  const changed = links.map((link) => ({ ...link, ...changes[link.id] }));
  const { plan } = projectOf({ name: "Bow tie", coordinates: "plane", sites, links: changed });
  const costs = { ...plan.costs, rate: 100, currency: "EUR" };
  return { ...plan, costs, requirement: { k, connectivity: "node" } };
}

const solve = async (plan: Plan): Promise<Solved> => ({ plan, result: await resultOf(plan) });

const html = (solved: Solved, more: Partial<ReportRequest> = {}) =>
  reportHtml({ solved, date: new Date(2030, 2, 4), ...more });

const words = async (solved: Solved, more: Partial<ReportRequest> = {}) =>
  plain(await html(solved, more));

function plain(page: string): string {
  const text = page.replace(/<style>.*<\/style>|<[^>]*>/gs, " ");
  expect(text).not.toMatch(/NaN|Infinity|undefined|null|false|\[object/);
  return text.replace(/\s+/g, " ");
}

describe("the report", () => {
  it("qualifies a design without a single point of failure whose links run together", async () => {
    const sites = { A: at(0), B: at(20), C: at(10) };
    const { plan } = projectOf(networkOf(sites, [link("AB"), link("AC"), link("CB")]));
    const text = await words(await solve(plan));
    expect(text).toMatch(
      /no single point of failure\. Some links may share a trench.*A – B and A – C run together for 10 km/,
    );
  });

  it("gives the answer, the links, the bound, the cuts and the assumptions", async () => {
    const text = await words(await solve(bowTie()));
    for (const passage of [
      "4 March 2030 Bow tie Build 5 links for 5,200 EUR. No cheaper design meets the requirement.",
      "The design survives any single site or link failure.",
      "The design has no single point of failure.",
      "Worst path after one failure: length 51, 4 hops.",
      "From To Length Cost (EUR) Protects Sites a c 40 4,000 every site 5",
      "Total 5 links 52 5,200",
      "for less than 5,200 EUR",
      "Here it takes 2 failures at the same time. The design is one ring",
      "Costs 100 EUR per unit of length.",
      "Traffic and capacity are not modelled.",
    ]) {
      expect(text).toContain(passage);
    }
  });

  it("keeps existing links out of the cost, and says why they are not enough", async () => {
    const existing = { status: "existing" } as const;
    const text = await words(await solve(bowTie({ "a-b": existing, "c-d": existing })));
    expect(text).toContain("Build 3 new links for 4,700 EUR.");
    expect(text).toContain("Measure Today With this design Sites protected 0 of 5 5 of 5");
    expect(text).toContain("keeps 2 existing links, with a length of 5, at no cost. a – b c – d");
  });

  it("never calls a stopped search optimal", async () => {
    const { plan, result } = await solve(bowTie());
    const stopped = { ...result, status: "feasible", lowerBound: 4680, gap: 0.1 } as const;
    const text = await words({ plan, result: stopped });
    expect(text).toContain("at most 10% could be saved");
    expect(text).toContain("could save 520 EUR at the very most");
    expect(text).not.toMatch(/optimal|No cheaper/);

    const early = { ...stopped, lowerBound: 0, gap: 1 };
    expect(await words({ plan, result: early })).toContain("stopped before it could tell");

    const nothing = { ...stopped, status: "unknown", cost: null, gap: null, links: [] } as const;
    expect(await words({ plan, result: nothing })).toContain(
      "If one does, it costs at least 4,680 EUR.",
    );
  });

  it("explains a requirement that cannot be met", async () => {
    const solved = await solve(bowTie({}, 3));
    const text = await words(solved);
    expect(text).toContain("there is no design that survives any 2 site or link failures.");
    expect(text).toContain(solved.result.blocker!.message);
    expect(text).not.toContain("Links to build");
  });

  it("warns of a design that does not fit its inputs", async () => {
    const { plan, result } = await solve(bowTie());
    const broken = { ...result, links: result.links.slice(1) };
    expect(await words({ plan, result: broken })).toContain("Do not rely on this report");
    expect(await words({ plan, result })).not.toContain("Do not rely on this report");
  });

  it("has the comparison only while it is of the same inputs", async () => {
    const solved = await solve(bowTie());
    const edge = await solve({ ...solved.plan, requirement: { k: 2, connectivity: "edge" } });
    const rows = [comparisonRow(edge.result, solved.result)];
    const text = await words(solved, { comparison: { plan: solved.plan, rows } });
    expect(text).toContain("Surviving site failures costs 3,100 EUR more");
    expect(text).toMatch(/would split the design with link protection only .* Site m /);

    const earlier = { plan: bowTie({ "a-c": { length: 41 } }), rows };
    expect(await words(solved, { comparison: earlier })).not.toContain("Surviving site failures");
  });

  it("keeps names inert, and refers to nothing outside itself", async () => {
    const name = `<script src="x">`;
    const plan = bowTie({ "a-c": { id: name, riskGroups: [name] } });
    const sites = plan.network.sites.map((site) => ({ ...site, name }));
    const costs = { ...plan.costs, currency: name };
    const solved = await solve({ ...plan, costs, network: { ...plan.network, name, sites } });
    const page = await html({ ...solved, result: { ...solved.result, warnings: [name] } });
    expect(page).toContain("&lt;script src=&quot;x&quot;&gt;");
    expect(page).not.toMatch(/<script|src="|href=|url\(|@import/);
  });

  it("is written for .html, and the picture for .svg", async () => {
    const { plan, result } = await solve(bowTie());
    const project = { ...projectOf(plan.network), plan };
    const written = async (name: string) =>
      new TextDecoder().decode((await writeAs(writerFor(name), { project, result })).bytes);
    expect(await written("out.html")).toMatch(/^<!doctype html>.*Build 5 links/s);
    expect(await written("out.svg")).toMatch(/^<svg .*Cost 5,200 EUR, proven optimal/s);
  });
});

describe("an upgrade with weights and ids that mean nothing", () => {
  it("opens with the decision, and before and after", async () => {
    const text = await words(await solve(upgrade()));
    const front = text.slice(0, text.indexOf("Approved by"));
    for (const passage of [
      "Prepared by Planning with Menger",
      "Build 2 new links for 2.2 million EUR. No cheaper design",
      "Cost (EUR) 2,200,001",
      "Sites protected 2 of 4 4 of 4",
      "Weight protected 30 (under 1%) 4,330 (100%)",
      "Weak points 4 none",
      "Longest path after a failure 7, or cut off 9",
      "Worst downtime a year",
      "Failures are taken to be independent.",
    ]) {
      expect(front).toContain(passage);
    }
    expect(text).toMatch(
      /Weak points today There are 4 weak points. Losing site Bath cuts off Deal/,
    );
    expect(text).toContain("Deal Avon 4 1,200,000 Deal 4,000");
    expect(text.replace("9,000.50 EUR per unit", "")).not.toMatch(/[\da-f]{8}-|\d,\d{3}\.\d/);
  });

  it("is audited as it stands, or after an outage", async () => {
    const plan = upgrade();
    const links = listedTopology(plan).links.filter(({ status }) => status === "existing");
    const topology = designTopology(plan, links);
    const audited = async (more = {}) =>
      plain(await auditHtml({ plan, topology, date: new Date(), ...more }));
    expect(await audited()).toMatch(
      /The requirement is not met.*Sites protected 2 of 4.*2 sites fall short: Deal and Site 5/,
    );
    const failures = { ...NO_FAILURES, failedSites: [plan.network.sites[1].id] };
    const after = await audited({ failures });
    expect(after).toContain("without site Bath, which cuts off Deal.");
    expect(after).not.toMatch(/[\da-f]{8}-/);
  });
});

describe("under budgets", () => {
  it("gives each phase, the bound on the weight, and who is left out", async () => {
    const text = await words(await solve(inPhases()));
    expect(text).toContain("in 2 phases. Each phase is the best next step.");
    expect(text).toContain("1,000,000 + 1,200,001");
    expect(text).toContain("1 1 1,000,000 1,000,000 1,100,000 3 330 (8%) Proven");
    expect(text).toContain("Upper bound 4,330");
    expect(text).toContain("1 site is not connected to the hub Avon: Far.");
    expect(text).not.toMatch(/The design (survives|keeps \d+ sites)/);
  });

  it("finds the critical cuts among the sites that are reached", async () => {
    expect(await words(await solve(inPhases()))).toContain(
      "Here it takes 2 failures at the same time.",
    );
  });

  it("does not pass off a site with one path as safe from failures", async () => {
    const plan = upgrade();
    const sites = plan.network.sites.map((site) =>
      site.name === "Deal" ? { ...site, paths: 1 } : site,
    );
    const text = await words(await solve({ ...plan, network: { ...plan.network, sites } }));
    expect(text).toContain("1 site asks for one path only");
    expect(text).not.toContain("Sites protected");
  });
});
