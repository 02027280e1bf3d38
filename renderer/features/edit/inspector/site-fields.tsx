import type { ReactNode } from "react";
import { changeSites, renameSite } from "../../../../src/network/edits";
import { type Amount, SITE_AMOUNTS, SITE_FIELDS } from "../../../../src/network/fields";
import type { Site } from "../../../../src/network/model";
import { type Tier, tierOf, TIERS } from "../../../../src/picture/tiers";
import { counted } from "../../../../src/text/words";
import { type Option, SelectField, TextField } from "../../../base/ui";
import { editNetwork, usePlan } from "../../../state/project";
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

function meaningOf(paths: number): string {
  if (paths === 0) return "Used only where passing through it saves money.";
  if (paths === 1) return "Connected, but one failure may cut it off.";
  return `Stays connected to sites of its tier or above after any ${paths === 2 ? "one failure" : `${paths - 1} failures`}.`;
}

export function SiteFields({ sites }: { sites: readonly Site[] }): ReactNode {
  const { k } = usePlan().requirement;
  const paths = shared(sites, (site) => site.paths);
  const tier = shared(sites, (site) => (site.paths === undefined ? "default" : tierOf(site.paths)));
  const ids = sites.map(({ id }) => id);
  const set = (key: Amount<Site>, value?: number): void =>
    editNetwork(`Change ${inputs[key].label}`, (network) =>
      changeSites(network, ids, { [key]: value }),
    );
  const inputs: Record<Amount<Site>, { label: string; placeholder: string; unit?: string }> = {
    paths: { label: "Disjoint paths", placeholder: String(k) },
    maxLinks: { label: "Port limit", placeholder: "None", unit: "links" },
  };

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
        hint={!paths.isMixed && meaningOf(paths.value ?? k)}
        onChange={(chosen) => set("paths", chosen === "default" ? undefined : TIERS[chosen].paths)}
      />
      <div className="columns">
        {SITE_AMOUNTS.map((key) => (
          <SharedNumberField
            key={key}
            {...inputs[key]}
            {...SITE_FIELDS[key].range}
            own={shared(sites, (site) => site[key])}
            onChange={(value) => set(key, value)}
          />
        ))}
      </div>
    </>
  );
}
