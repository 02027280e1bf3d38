import { type ReactNode, useMemo, useState } from "react";
import {
  type BindingInequality,
  PAPER_CLASSES,
  type RootProof,
} from "../../../../src/network/result";
import { endsOf } from "../../../../src/network/site-indices";
import { counted, formatNumber } from "../../../../src/text/words";
import { ListButton, Section, SelectField } from "../../../base/ui";
import { focusOn, useOverlay } from "../../../state/map";
import { useNetwork } from "../../../state/project";
import { useLabelOf } from "../../../widgets/labels";
import { PagedList } from "../../../widgets/paged-list";
import { CLASS_WORDS, classTitle } from "./classes";
import { inequalityTitle } from "./explain";
import { InequalityCard } from "./inequality-card";
import { fractionalOverlay, inequalityOverlay } from "./proof-overlay";

const ofClass = ({ inequalities }: RootProof, filter: string): BindingInequality[] =>
  inequalities.filter((inequality) => filter === "all" || inequality.class === filter);

export function InequalityList({ proof }: { proof: RootProof }): ReactNode {
  const network = useNetwork();
  const labelOf = useLabelOf();
  const [filter, setFilter] = useState("all");
  const [picked, setPicked] = useState<BindingInequality | null>(null);
  const shown = useMemo(
    () => ofClass(proof, filter).sort((a, b) => b.price - a.price),
    [proof, filter],
  );
  const chosen = picked && shown.includes(picked) ? picked : null;
  const overlay = useMemo(
    () =>
      chosen ? inequalityOverlay(proof, chosen, network) : fractionalOverlay(proof, network.links),
    [proof, chosen, network],
  );
  useOverlay("panel", overlay);

  function toggle(inequality: BindingInequality): void {
    if (inequality === chosen) return setPicked(null);
    setPicked(inequality);
    const ids = new Set([...inequality.parts.flat(), ...inequality.removedSites]);
    const around = proof.fractional.filter(
      ({ source, target }) => ids.has(source) || ids.has(target),
    );
    focusOn(endsOf(around));
  }

  const classes = new Set([
    ...PAPER_CLASSES.keys(),
    ...proof.inequalities.map((each) => each.class),
  ]);
  const options = ["all", ...classes].map((value) => {
    const { length } = ofClass(proof, value);
    const name = value === "all" ? "All classes" : classTitle(value);
    return { value, label: `${name} (${formatNumber(length)})`, disabled: length === 0 };
  });
  return (
    <Section title="What holds up the bound">
      <SelectField
        label="Class"
        hideLabel
        hint={
          filter === "all"
            ? "A price is the bound’s gain per link demanded."
            : CLASS_WORDS[filter]?.idea
        }
        value={filter}
        options={options}
        onChange={setFilter}
      />
      <PagedList key={filter} label="Inequalities" items={shown}>
        {(inequality) => (
          <>
            <ListButton
              title={inequalityTitle(inequality, labelOf)}
              detail={`${classTitle(inequality.class)}, at least ${counted(inequality.rightHandSide, "link")}`}
              trailing={`Price ${formatNumber(inequality.price, inequality.price < 100 ? 2 : 0)}`}
              pressed={inequality === chosen}
              onClick={() => toggle(inequality)}
            />
            {inequality === chosen && <InequalityCard {...{ inequality, proof }} />}
          </>
        )}
      </PagedList>
    </Section>
  );
}
