import { type ReactNode, useMemo, useState } from "react";
import type { SitePaint } from "../../src/picture/overlay";
import { useNetwork } from "../store/project";
import { currentSelection } from "../store/selection";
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

/** Starts from the selected sites, and forgets a site that is deleted. */
export function useSitePair(): [SitePair, (change: (pair: SitePair) => SitePair) => void] {
  const { sites } = useNetwork();
  const [[first, second], setPair] = useState((): SitePair => {
    const [one = null, other = null, ...more] = currentSelection().sites;
    return more.length > 0 ? [null, null] : [one, other];
  });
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
