import type { ReactNode } from "react";
import { LIMITS } from "../../../../src/network/limits";
import type { CandidateRule } from "../../../../src/network/model";
import { lengthUnit } from "../../../../src/network/words";
import { Checkbox, NumberField, type Option, Section, Segmented } from "../../../base/ui";
import { usePlan, changeRule } from "../../../state/project";

const OFFERS: readonly (Option<CandidateRule["offer"]> & { meaning: string })[] = [
  {
    value: "listed",
    label: "Listed only",
    meaning: "Only links that you drew or imported may be built.",
  },
  {
    value: "nearest",
    label: "Nearest",
    meaning: "Each site may also be linked to its nearest sites.",
  },
  { value: "complete", label: "Every pair", meaning: "Any two sites may be linked." },
];

export function CandidateSettings(): ReactNode {
  const plan = usePlan();
  const { offer, nearest, maxLength, allowParallel } = plan.candidates;
  const setMaxLength = (to?: number): void => changeRule("candidates", { maxLength: to });
  return (
    <Section title="Candidates">
      <Segmented
        label="Which links may be built"
        hideLabel
        value={offer}
        options={OFFERS}
        hint={
          plan.corridors && offer === "listed"
            ? "Links follow the corridors. No straight ones are offered but those that you drew or imported."
            : OFFERS.find(({ value }) => value === offer)?.meaning
        }
        onChange={(to) => changeRule("candidates", { offer: to })}
      />
      {offer !== "listed" && (
        <div className="columns">
          {offer === "nearest" && (
            <NumberField
              label="Nearest sites"
              integer
              min={1}
              max={LIMITS.sites}
              value={nearest}
              onCommit={(to) => changeRule("candidates", { nearest: to })}
            />
          )}
          <NumberField
            label="Longest new link"
            min={0}
            value={maxLength}
            placeholder="No limit"
            unit={lengthUnit(plan)}
            onCommit={setMaxLength}
            onClear={setMaxLength}
          />
        </div>
      )}
      {offer !== "listed" && plan.network.links.length > 0 && (
        <Checkbox
          label="Offer a second link beside a listed one"
          checked={allowParallel}
          onChange={(to) => changeRule("candidates", { allowParallel: to })}
        />
      )}
    </Section>
  );
}
