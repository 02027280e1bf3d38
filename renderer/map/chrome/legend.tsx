import { type ReactNode, useMemo } from "react";
import type { Network, Plan } from "../../../src/network/model";

import { counted } from "../../../src/network/words";
import type { LegendEntry, Overlay } from "../../../src/picture/overlay";
import { networkOverlay } from "../../../src/picture/overlays";
import type { Theme } from "../../../src/picture/palette";
import { siteLook } from "../../../src/picture/site-look";
import { TIERS, tiersToShow } from "../../../src/picture/tiers";
import { shownOverlay, useMap } from "../../store/map";
import { usePlan } from "../../store/project";
import { useTheme } from "../../theme/theme";
import { OFFERED } from "../scene/chosen-links";
import { useShown } from "../shown";
import { LinkSwatch, SiteSwatch, Swatch } from "../swatch";

interface Entry {
  readonly label: string;
  readonly swatch?: ReactNode;
}

const MOST_ENTRIES = 12;

export function Legend(): ReactNode {
  const plan = usePlan();
  const theme = useTheme();
  const overlay = useMap(shownOverlay);
  const notes = useNotes();
  const legend = useMemo(() => legendOf(plan.network, overlay), [plan.network, overlay]);
  const painted = legend.slice(0, MOST_ENTRIES).map((entry) => ({
    label: entry.label,
    swatch: <Swatch entry={entry} />,
  }));
  const more =
    legend.length > MOST_ENTRIES ? [{ label: `and ${legend.length - MOST_ENTRIES} more` }] : [];
  const entries: Entry[] = [...painted, ...more, ...siteEntries(plan, theme), ...notes];
  if (entries.length === 0) return null;
  return (
    <ul className="map-card legend" aria-label="Legend">
      {entries.map(({ label, swatch }, index) => (
        <li key={index}>
          {swatch}
          <span className="truncate">{label}</span>
        </li>
      ))}
    </ul>
  );
}

/** The overlay's own entries, then those of the listed links that show through it. */
function legendOf(network: Network, overlay: Overlay | null): readonly LegendEntry[] {
  if (!overlay) return networkOverlay(network).legend;
  const painted = new Set(overlay.links.map(({ id }) => id));
  const links = network.links.filter(({ id }) => !painted.has(id));
  if (overlay.otherLinks === "hidden" || links.length === 0) return overlay.legend;
  const others: readonly LegendEntry[] =
    overlay.otherLinks === "faded"
      ? [{ label: "Other listed link", link: "faded" }]
      : networkOverlay({ ...network, links }).legend;
  const explained = new Set(overlay.legend.flatMap((entry) => ("link" in entry ? entry.link : [])));
  return [
    ...overlay.legend,
    ...others.filter((entry) => "link" in entry && !explained.has(entry.link)),
  ];
}

function siteEntries({ network, requirement }: Plan, theme: Theme): Entry[] {
  const tiers = new Set(tiersToShow(network, requirement.k).values());
  const entries = [...tiers]
    .sort((a, b) => TIERS[b].paths - TIERS[a].paths)
    .map((tier) => ({
      label: TIERS[tier].label,
      swatch: <SiteSwatch look={siteLook("plain", tier, theme)} />,
    }));
  if (!network.sites.some(({ estimated }) => estimated)) return entries;
  const swatch = <SiteSwatch look={siteLook("plain", "access", theme)} estimated />;
  return [...entries, { label: "Estimated position", swatch }];
}

function useNotes(): Entry[] {
  const drawn = useShown(({ offered }) => offered.drawn);
  const all = useShown(({ offered }) => offered.all);
  const leftOut = useShown((shown) => shown.leftOut);
  const notes: Entry[] = [];
  if (drawn > 0) {
    const label =
      drawn < all
        ? `Cheapest ${drawn} of ${counted(all, "candidate")} here`
        : "Candidate from this site";
    notes.push({ label, swatch: <LinkSwatch {...OFFERED} /> });
  }
  if (leftOut > 0)
    notes.push({ label: `${counted(leftOut, "link")} not drawn: select a site for its own` });
  return notes;
}
