import type { ReactNode } from "react";
import { type Change, changeSites, renameSite } from "../../src/network/edits";
import { LIMITS } from "../../src/network/limits";
import type { Site } from "../../src/network/model";
import { counted } from "../../src/network/words";
import { type Tier, tierOf, TIERS } from "../../src/picture/tiers";
import { editNetwork, usePlan } from "../store/project";
import { type Option, SelectField, TextField } from "../ui";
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
  const ports = shared(sites, (site) => site.maxLinks);
  const change = (label: string, fields: Change<Site>): void =>
    editNetwork(label, (network) =>
      changeSites(
        network,
        sites.map(({ id }) => id),
        fields,
      ),
    );
  const setPaths = (to?: number): void => change("Change Paths", { paths: to });
  const setPorts = (to?: number): void => change("Change Port Limit", { maxLinks: to });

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
        onChange={(chosen) => setPaths(chosen === "default" ? undefined : TIERS[chosen].paths)}
      />
      <div className="columns">
        <SharedNumberField
          label="Disjoint paths"
          integer
          min={0}
          max={LIMITS.k}
          own={paths}
          placeholder={String(k)}
          onChange={setPaths}
        />
        <SharedNumberField
          label="Port limit"
          integer
          min={0}
          own={ports}
          placeholder="None"
          unit="links"
          onChange={setPorts}
        />
      </div>
    </>
  );
}
