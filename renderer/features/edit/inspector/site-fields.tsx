import type { ReactNode } from "react";
import { changeSites, renameSite } from "../../../../src/network/edits";
import { type Amount, SITE_AMOUNTS, SITE_FIELDS } from "../../../../src/network/fields";
import type { Site } from "../../../../src/network/model";
import { hubsOf } from "../../../../src/network/requirement";
import { type Tier, tierOf, TIERS } from "../../../../src/picture/tiers";
import { counted } from "../../../../src/text/words";
import { type Option, SelectField, TextField } from "../../../base/ui";
import { editNetwork, usePlan } from "../../../state/project";
import { OwnAvailability } from "./own-availability";
import { PositionFields } from "./position-fields";
import { shared, SharedNumberField } from "./shared-value";

export function SiteIdentity({ site }: { site: Site }): ReactNode {
  return (
    <>
      <TextField
        label="Name"
        value={site.name ?? ""}
        placeholder={site.id}
        onCommit={(name) =>
          editNetwork("Rename Site", (network) => renameSite(network, site.id, name))
        }
      />
      <PositionFields site={site} />
    </>
  );
}

const HUB_MEANING =
  "The other sites need paths to a hub, and not to each other. Hubs are taken to be joined already.";

function meaningOf(paths: number, hasHubs: boolean): string {
  if (paths === 0) return "Used only where passing through it saves money.";
  if (paths === 1) return "Connected, but one failure may cut it off.";
  return `Stays connected to ${hasHubs ? "a hub" : "sites of its tier or above"} after any ${paths === 2 ? "one failure" : `${paths - 1} failures`}.`;
}

export function SiteFields({ sites }: { sites: readonly Site[] }): ReactNode {
  const {
    network,
    requirement: { k },
  } = usePlan();
  const paths = shared(sites, (site) => site.paths);
  const tier = shared(sites, (site) =>
    site.hub ? "hub" : site.paths === undefined ? "default" : tierOf(site.paths),
  );
  const ids = sites.map(({ id }) => id);
  const set = (key: Amount<Site>, value?: number): void =>
    editNetwork(`Change ${inputs[key].label}`, (edited) =>
      changeSites(edited, ids, { [key]: value }),
    );
  const inputs: Record<Amount<Site>, { label: string; placeholder: string; unit?: string }> = {
    availability: { label: "Availability", placeholder: "Never fails" },
    paths: { label: "Disjoint paths", placeholder: String(k) },
    maxLinks: { label: "Port limit", placeholder: "None", unit: "links" },
    weight: { label: "Weight", placeholder: "1" },
  };

  function setTier(chosen: Tier | "default"): void {
    const change =
      chosen === "hub"
        ? { hub: true }
        : { hub: undefined, paths: chosen === "default" ? undefined : TIERS[chosen].paths };
    editNetwork(chosen === "hub" ? "Make Hub" : `Change ${inputs.paths.label}`, (edited) =>
      changeSites(edited, ids, change),
    );
  }
  const options: Option<Tier | "default">[] = [
    { value: "default", label: `Like the rest (${counted(k, "path")})` },
    ...Object.entries(TIERS).map(([value, { label }]) => ({ value: value as Tier, label })),
  ];
  return (
    <>
      <SelectField
        label="Tier"
        value={tier.value}
        placeholder="Mixed"
        options={options}
        hint={
          tier.value === "hub"
            ? HUB_MEANING
            : !tier.isMixed &&
              !paths.isMixed &&
              meaningOf(paths.value ?? k, hubsOf(network).length > 0)
        }
        onChange={setTier}
      />
      <div className="columns">
        {SITE_AMOUNTS.filter(
          (key) => key !== "availability" && (key === "maxLinks" || tier.value !== "hub"),
        ).map((key) => (
          <SharedNumberField
            key={key}
            {...inputs[key]}
            {...SITE_FIELDS[key].range}
            own={shared(sites, (site) => site[key])}
            onChange={(value) => set(key, value)}
          />
        ))}
      </div>
      <OwnAvailability
        parts={sites}
        otherwise={inputs.availability.placeholder}
        onChange={(value) => set("availability", value)}
      />
    </>
  );
}
