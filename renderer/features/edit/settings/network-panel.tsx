import type { ReactNode } from "react";
import { mayBeOnMap, sitesToPlace } from "../../../../src/ground/towns/placing";
import { changed, dissolveRiskGroup, isCandidate } from "../../../../src/network/edits";
import { riskGroupsOf } from "../../../../src/network/requirement";
import { counted } from "../../../../src/text/words";
import { CommandButton } from "../../../base/commands/command-button";
import { Checkbox, Section, TextField } from "../../../base/ui";
import { LinkSwatch } from "../../../map/swatch";
import { useTools } from "../../../map/tools";
import { editNetwork, useNetwork, useProject } from "../../../state/project";
import { RiskGroupRow } from "../inspector/risk-group-row";
import { CandidateSettings } from "./candidate-settings";
import { CorridorSettings } from "./corridor-settings";
import { CostSettings } from "./cost-settings";
import { TerrainSettings } from "./terrain-settings";

export function NetworkPanel(): ReactNode {
  return (
    <>
      <Overview />
      <CandidateSettings />
      <CostSettings />
      <CorridorSettings />
      <TerrainSettings />
      <RiskGroups />
      <BackgroundSettings />
    </>
  );
}

function Overview(): ReactNode {
  const network = useNetwork();
  const { name = "", sites, links } = network;
  const existing = links.filter(({ status }) => status === "existing").length;
  const counts = `${counted(sites.length, "site")} and ${counted(links.length, "listed link")}`;
  return (
    <Section>
      <TextField
        label="Network name"
        value={name}
        placeholder="Untitled"
        hint={
          existing > 0
            ? `${counts}, ${existing === links.length ? "all" : existing} existing`
            : counts
        }
        onCommit={(to) =>
          editNetwork("Rename Network", (network) => changed(network, { name: to || undefined }))
        }
      />
      {mayBeOnMap(network) && <CommandButton id="site.town">Add a town…</CommandButton>}
      {sitesToPlace(network).length > 0 && (
        <CommandButton id="site.placeByName">Place sites by name…</CommandButton>
      )}
      {links.some(isCandidate) && (
        <CommandButton id="link.allExisting">Mark listed links as existing</CommandButton>
      )}
    </Section>
  );
}

function RiskGroups(): ReactNode {
  const groups = [...riskGroupsOf(useNetwork().links)];
  const isShown = useTools((tools) => tools.showsRiskGroups);
  if (groups.length === 0) {
    return (
      <Section title="Risk groups">
        <p className="field-hint">
          Select links that share a duct, a bridge or a cable, and make them a group that fails as
          one.
        </p>
      </Section>
    );
  }
  return (
    <Section title="Risk groups">
      <div className="list">
        {groups.map(([name, members], series) => (
          <RiskGroupRow
            key={name}
            name={name}
            members={members}
            swatch={<LinkSwatch paint={{ series }} />}
            removeLabel={`Ungroup ${name}`}
            onRemove={() => editNetwork("Ungroup", (network) => dissolveRiskGroup(network, name))}
          />
        ))}
      </div>
      <Checkbox
        label="Show them on the map"
        checked={isShown}
        onChange={(showsRiskGroups) => useTools.setState({ showsRiskGroups })}
      />
    </Section>
  );
}

function BackgroundSettings(): ReactNode {
  const background = useProject(({ project }) => project.background);
  return (
    <Section title="Background">
      {background ? (
        <p className="truncate">{background.name}</p>
      ) : (
        <p className="field-hint">
          Lay streets or districts from a GeoJSON or KML file under the network.
        </p>
      )}
      <div className="row">
        <CommandButton id="background.set">
          {background ? "Replace…" : "Choose a file…"}
        </CommandButton>
        {background && <CommandButton id="background.remove">Remove</CommandButton>}
      </div>
    </Section>
  );
}
