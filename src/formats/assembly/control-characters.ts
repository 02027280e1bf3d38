import type { Network } from "../../network/model";

/** A tab or a line break is one too, but every format can hold those. */
export const CONTROL_CHARACTERS = /[^\P{Cc}\t\n\r\x7F-\x9F]/gu;

/** The ids, names and risk groups that have one. */
export function textsWithControls({ sites, links }: Network): string[] {
  const found: string[] = [];
  const check = (text = ""): void => {
    if (text.search(CONTROL_CHARACTERS) >= 0) found.push(text);
  };
  for (const { id, name } of sites) [id, name].forEach((text) => check(text));
  for (const { id, riskGroups } of links) {
    check(id);
    riskGroups?.forEach((group) => check(group));
  }
  return found;
}
