/** The report and the picture. Their code is loaded on first use. */
import { designTopology, listedTopology } from "../../analysis";
import { designCaption } from "../../picture/caption";
import { networkOverlay } from "../../picture/overlays";
import { resultOverlay } from "../../picture/result-overlay";
import type { AuditRequest } from "../../report/audit";
import type { Writer } from "../format";

export const reportWriter: Writer = {
  id: "html",
  label: "Report",
  extension: ".html",
  mediaType: "text/html",
  needsResult: true,
  lacks: [],
  async write({ project: { plan, comparison, background }, result }) {
    if (!result) throw new Error("A report was asked for without a result.");
    const { reportHtml } = await import("../../report");
    return reportHtml({ solved: { plan, result }, comparison, background, date: new Date() });
  },
};

export type Audited = Omit<AuditRequest, "plan" | "background" | "date">;

/** Of the design or the listed links, unless it is told what was audited. */
export const auditReportWriter = (audited?: Audited): Writer => ({
  id: "audit-html",
  label: "Audit report",
  extension: ".audit.html",
  mediaType: "text/html",
  lacks: [],
  losesNoRules: true,
  async write({ project: { plan, background }, result }) {
    const { auditHtml } = await import("../../report/audit");
    const subject = audited ?? {
      topology: result
        ? designTopology(plan, result.links, result.unavoidable)
        : listedTopology(plan),
    };
    return auditHtml({ ...subject, plan, background, date: new Date() });
  },
});

export const pictureWriter: Writer = {
  id: "svg",
  label: "SVG picture",
  extension: ".svg",
  mediaType: "image/svg+xml",
  lacks: [],
  losesNoRules: true,
  async write({ project: { plan, background }, result }) {
    const { network } = plan;
    const { drawPicture } = await import("../../picture/svg");
    const overlay = result ? resultOverlay({ plan, result }) : networkOverlay(network);
    const subtitle = result && designCaption({ plan, result });
    const { k } = plan.requirement;
    const request = {
      network,
      overlay,
      k,
      background,
      zones: plan.costs.zones,
      corridors: plan.corridors,
      title: network.name,
      subtitle,
    };
    return (await drawPicture(request)).svg;
  },
};
