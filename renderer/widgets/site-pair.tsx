import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { SitePaint } from "../../src/picture/overlay";
import { useNetwork, useProject } from "../state/project";
import { currentSelection } from "../state/selection";
import { ChoiceField } from "./choice-field";
import { useLabelOf } from "./labels";

export type SitePair = readonly [string | null, string | null];

/** A click fills the first gap, and starts a new pair once both are filled. */
export function withPicked([first, second]: SitePair, id: string): SitePair {
  if (first === null) return id === second ? [id, null] : [id, second];
  return second === null && id !== first ? [first, id] : [id, null];
}

export const pairPaints = (pair: SitePair): Map<string, SitePaint> =>
  new Map(pair.filter((id) => id !== null).map((id) => [id, { series: 2 }]));

/** Each tab's pair while the tab is closed, and the sites that were selected when it last opened. */
const remembered = new Map<string, { readonly pair: SitePair; readonly selected: unknown }>();

useProject.subscribe(({ session }, previous) => {
  if (session !== previous.session) remembered.clear();
});

/** Starts from sites that were newly selected, or else where the tab left off. Forgets a deleted site. */
export function useSitePair(
  tab: string,
): [SitePair, (change: (pair: SitePair) => SitePair) => void] {
  const { sites } = useNetwork();
  const [selected] = useState(currentSelection().sites);
  const [[first, second], setPair] = useState((): SitePair => {
    const earlier = remembered.get(tab);
    const [one = null, other = null, ...more] = selected;
    const isNewChoice = one !== null && more.length === 0 && selected !== earlier?.selected;
    return isNewChoice ? [one, other] : (earlier?.pair ?? [null, null]);
  });
  useEffect(() => {
    remembered.set(tab, { pair: [first, second], selected });
  }, [tab, first, second, selected]);
  const pair = useMemo((): SitePair => {
    const ifPresent = (id: string | null): string | null =>
      sites.some((site) => site.id === id) ? id : null;
    return [ifPresent(first), ifPresent(second)];
  }, [sites, first, second]);
  return [pair, setPair];
}

interface SitePairFieldsProps {
  readonly pair: SitePair;
  readonly onChange: (change: (pair: SitePair) => SitePair) => void;
}

export function SitePairFields({ pair, onChange }: SitePairFieldsProps): ReactNode {
  const { sites } = useNetwork();
  const labelOf = useLabelOf();
  const choices = useMemo(
    () => sites.map(({ id }) => ({ id, label: labelOf(id) })),
    [sites, labelOf],
  );
  const shared = { choices, placeholder: "Site" };
  return (
    <div className="columns">
      <ChoiceField
        {...shared}
        label="From"
        chosen={pair[0]}
        onChoose={(id) => onChange(([, second]) => [id, second === id ? null : second])}
      />
      <ChoiceField
        {...shared}
        label="To"
        chosen={pair[1]}
        onChoose={(id) => onChange(([first]) => [first === id ? null : first, id])}
      />
    </div>
  );
}
