/** The report and the picture. Their code is loaded on first use. */
import { designCaption } from "../../picture/caption";
import { designOverlay, networkOverlay } from "../../picture/overlays";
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
    const overlay = result ? designOverlay(result.links) : networkOverlay(network);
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
