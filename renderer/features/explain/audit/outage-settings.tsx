import type { ComponentProps, ReactNode } from "react";
import { changed } from "../../../../src/network/edits/change";
import type { Outages } from "../../../../src/network/model";
import { DEFAULT_REPAIR_HOURS, withGroupAvailability } from "../../../../src/network/outages";
import { riskGroupsOf } from "../../../../src/network/requirement";
import { Disclosure, NumberField, Section } from "../../../base/ui";
import { editPlan, usePlan } from "../../../state/project";
import { AvailabilityField } from "../../../widgets/availability-field";

function change(edit: (outages: Outages) => Outages): void {
  editPlan("Change Failure Rates", (plan) => changed(plan, { outages: edit(plan.outages ?? {}) }));
}

export function OutageSettings(): ReactNode {
  const { network, outages = {} } = usePlan();
  const groups = [...riskGroupsOf(network.links).keys()];
  const field = (
    key: "cutRate" | "repairHours",
  ): Omit<ComponentProps<typeof NumberField>, "label"> => ({
    min: 0,
    value: outages[key],
    onCommit: (value: number) => change((old) => changed(old, { [key]: value })),
    onClear: () => change((old) => changed(old, { [key]: undefined })),
  });
  return (
    <Section>
      <div className="columns">
        <NumberField {...field("cutRate")} label="Cuts a year" unit="per 1,000 km" />
        <NumberField
          {...field("repairHours")}
          label="Time to repair"
          unit="hours"
          placeholder={String(DEFAULT_REPAIR_HOURS)}
        />
      </div>
      {groups.length > 0 && (
        <Disclosure title="Availability of risk groups">
          {groups.map((name) => (
            <AvailabilityField
              key={name}
              label={name}
              placeholder="Never fails"
              value={outages.groups?.find((group) => group.name === name)?.availability}
              onChange={(value) => change((old) => withGroupAvailability(old, name, value))}
            />
          ))}
        </Disclosure>
      )}
    </Section>
  );
}
