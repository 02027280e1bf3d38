import { type ReactNode, useMemo } from "react";
import type { Plan } from "../../../src/network/model";
import type { Overlay } from "../../../src/picture/overlay";
import { legendOf } from "../../../src/picture/overlays";
import type { Theme } from "../../../src/picture/palette";
import { siteLook } from "../../../src/picture/site-look";
import { siteEntries } from "../../../src/picture/svg-legend";
import { tiersToShow } from "../../../src/picture/tiers";
import { zoneEntries } from "../../../src/picture/zones";
import { counted } from "../../../src/text/words";
import { useTheme } from "../../base/theme/theme";
import { shownOverlay, useMap } from "../../state/map";
import { usePlan } from "../../state/project";
import { OFFERED } from "../scene/chosen-links";
import { useShown } from "../shown";
import { LinkSwatch, SiteSwatch, Swatch, ZoneSwatch } from "../swatch";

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
  const zones = zoneEntries(plan.costs.zones).map(({ label, zone }) => ({
    label,
    swatch: <ZoneSwatch paint={zone} />,
  }));
  const entries: Entry[] = [
    ...painted,
    ...more,
    ...siteSwatches(plan, overlay, theme),
    ...zones,
    ...corridorEntries(plan),
    ...notes,
  ];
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

const corridorEntries = ({ corridors }: Plan): Entry[] =>
  corridors ? [{ label: "Corridor", swatch: <LinkSwatch paint="faded" /> }] : [];

function siteSwatches(
  { network, requirement }: Plan,
  overlay: Overlay | null,
  theme: Theme,
): Entry[] {
  return siteEntries(network, tiersToShow(network, requirement.k), overlay).map(
    ({ label, tier = "access", estimated }) => ({
      label,
      swatch: <SiteSwatch look={siteLook("plain", tier, theme)} estimated={estimated} />,
    }),
  );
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
