import { phasesOfLinks, protectedWord, protectionOf } from "../analysis";
import type { Solved } from "../network/project";
import { capitalised } from "../text/words";
import type { LegendEntry, Overlay, SitePaint } from "./overlay";
import { designOverlay, overlayOf } from "./overlays";

/** A design. Under budgets each phase has its colour, and the sites that are left unprotected stand out. */
export function resultOverlay({ plan, result }: Solved): Overlay {
  const plain = designOverlay(result.links);
  const { phases = [] } = result;
  const protection = phases.length > 0 && protectionOf(plan, result.links);
  if (!protection) return plain;
  const paints = phases.length > 1 ? phases.map((_, series) => ({ series })) : [];
  const phaseOf = phasesOfLinks(result);
  const sites = new Map<string, SitePaint>();
  for (const id of protection.protected.sites) sites.set(id, "protected");
  for (const id of protection.connected.sites) sites.set(id, "cutOff");
  for (const id of protection.unreached.sites) sites.set(id, "unreached");
  return overlayOf(
    plain.links.map((link) => ({
      ...link,
      paint: paints[(phaseOf.get(link.id) ?? 0) - 1] ?? link.paint,
    })),
    sites,
    [
      ...plain.legend,
      ...paints.map((link): LegendEntry => ({ label: `Phase ${link.series + 1}`, link })),
      { label: capitalised(protectedWord(plan)), site: "protected" },
      { label: "Connected, not protected", site: "cutOff" },
      { label: "Not reached", site: "unreached" },
    ],
  );
}
