import type { ComponentProps, ReactNode } from "react";
import { type Change, changeLinks } from "../../../../src/network/edits";
import { linkMeasurer } from "../../../../src/network/lengths";
import { LIMITS } from "../../../../src/network/limits";
import { type Link, LINK_STATUSES, type LinkStatus } from "../../../../src/network/model";
import { linkCoster } from "../../../../src/network/pricing";
import { lengthUnit } from "../../../../src/network/words";
import { formatNumber } from "../../../../src/text/words";
import { Segmented } from "../../../base/ui";
import { editLinks, setStatusOf } from "../../../map/actions";
import { usePlan } from "../../../state/project";
import { STATUS_LABELS } from "../network-commands";
import { OwnAvailability } from "./own-availability";
import { shared, SharedNumberField } from "./shared-value";

const STATUS_MEANINGS: Readonly<Record<LinkStatus, string>> = {
  candidate: "Built only if the cheapest design needs it.",
  required: "Always built, and paid for.",
  existing: "Already there: always in the design, at no cost.",
  forbidden: "Never built.",
};
const STATUS_OPTIONS = LINK_STATUSES.map((value) => ({ value, label: STATUS_LABELS[value] }));

export function LinkFields({ links }: { links: readonly Link[] }): ReactNode {
  const plan = usePlan();
  const { network, costs } = plan;
  const status = shared(links, (link) => link.status ?? "candidate").value;
  const change = (label: string, fields: Change<Link>): void =>
    editLinks(label, links, (edited, ids) => changeLinks(edited, ids, fields));

  /** An empty field shows in grey what the rule gives. */
  function numberField(
    field: "cost" | "length",
    label: string,
    derive: (link: Link) => number | undefined,
  ): ComponentProps<typeof SharedNumberField> {
    const own = shared(links, (link) => link[field]);
    const derived = shared(links, derive);
    const byRule = derived.value === undefined ? "Unknown" : formatNumber(derived.value);
    const onChange = (value?: number): void => change(`Change ${label}`, { [field]: value });
    return { label, min: 0, own, placeholder: derived.isMixed ? "Mixed" : byRule, onChange };
  }

  const isOverruled = costs.basis === "distance" && links.some(({ cost }) => cost !== undefined);
  return (
    <>
      <Segmented
        label="Status"
        value={status}
        options={STATUS_OPTIONS}
        hint={status && STATUS_MEANINGS[status]}
        onChange={(to) => setStatusOf(links, to)}
      />
      <div className="field">
        <div className="columns">
          <SharedNumberField
            {...numberField("cost", "Cost", linkCoster(plan))}
            money
            max={LIMITS.cost}
            unit={costs.currency}
          />
          <SharedNumberField
            {...numberField("length", "Length", linkMeasurer(network, costs))}
            unit={lengthUnit(plan)}
          />
        </div>
        <p className="field-hint">
          {isOverruled
            ? "Own costs are not in use: the network is set to cost every link by its length."
            : "Leave them empty for the length on the map and the cost by the rule."}
        </p>
      </div>
      <OwnAvailability
        parts={links}
        otherwise="By the cut rate"
        onChange={(availability) => change("Change Availability", { availability })}
      />
    </>
  );
}
