import type { Writer } from "../format";

export const xlsxWriter: Writer = {
  id: "xlsx",
  label: "Excel workbook",
  extension: ".xlsx",
  mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  lacks: ["routes too long for a cell", "TSPLIB weights", "a currency of your own naming"],
  async write({ project: { plan }, result, network }) {
    if (!result) return (await import("../workbook/network-book")).networkBook(plan, network);
    return (await import("../workbook/design-book")).designBook(
      { plan, result },
      network,
      new Date(),
    );
  },
};

/** A workbook for a planner to fill in. As it comes, it is a small network that can be solved. */
export async function templateWorkbook(): Promise<Uint8Array> {
  return (await import("../workbook/template")).templateBook();
}
