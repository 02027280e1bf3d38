import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { addToRiskGroup, removeFromRiskGroup } from "../../../../src/network/edits";
import type { Link } from "../../../../src/network/model";
import { riskGroupsOf } from "../../../../src/network/requirement";
import { CommandButton } from "../../../base/commands/command-button";
import { Section, SelectField } from "../../../base/ui";
import { editLinks } from "../../../map/actions";
import { useNetwork } from "../../../state/project";
import { RiskGroupRow } from "./risk-group-row";

/** The risk groups that the selected links are in. */
export function LinkGroups({ links }: { links: readonly Link[] }): ReactNode {
  const all = riskGroupsOf(useNetwork().links);
  const own = riskGroupsOf(links);
  const joinable = [...all.keys()].filter((name) => own.get(name)?.length !== links.length);
  const join = (name: string): void =>
    editLinks("Add to Risk Group", links, (network, ids) => addToRiskGroup(network, ids, name));
  const leave = (name: string): void =>
    editLinks("Remove from Risk Group", links, (network, ids) =>
      removeFromRiskGroup(network, ids, name),
    );

  const make = (
    <CommandButton id="link.group" size="small" variant="ghost" icon={Plus}>
      New group…
    </CommandButton>
  );
  return (
    <Section title="Risk groups" actions={make}>
      {own.size === 0 ? (
        <p className="field-hint">Links that share a duct, a bridge or a cable fail together.</p>
      ) : (
        <div className="list">
          {[...own.keys()].map((name) => (
            <RiskGroupRow
              key={name}
              name={name}
              members={all.get(name) ?? []}
              removeLabel={`Remove from ${name}`}
              onRemove={() => leave(name)}
            />
          ))}
        </div>
      )}
      {joinable.length > 0 && (
        <SelectField
          label="Add to a group"
          hideLabel
          placeholder="Add to a group…"
          value={undefined}
          options={joinable.map((name) => ({ value: name, label: name }))}
          onChange={join}
        />
      )}
    </Section>
  );
}
