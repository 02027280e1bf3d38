import { Pencil, X } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { LIMITS } from "../../../../src/network/limits";
import type { Factor, Zone } from "../../../../src/network/model";
import { terrainWarnings } from "../../../../src/network/terrain/problems";
import { isOnGlobe, usesAtlas } from "../../../../src/network/terrain/rules";
import { paintOf } from "../../../../src/picture/zones";
import { CommandButton } from "../../../base/commands/command-button";
import {
  askText,
  Button,
  Callout,
  IconButton,
  NumberField,
  reportError,
  Section,
} from "../../../base/ui";
import { ZoneSwatch } from "../../../map/swatch";
import { changeRule, usePlan } from "../../../state/project";
import { editZones } from "../../../state/zones";
import { FactorField } from "../../../widgets/factor-field";
import { PagedList } from "../../../widgets/paged-list";
import "./terrain.css";

export function TerrainSettings(): ReactNode {
  const plan = usePlan();
  const { zones = [] } = plan.costs;
  const warnings = useMemo(() => terrainWarnings(plan), [plan]);
  return (
    <Section title="Terrain">
      {(isOnGlobe(plan) || usesAtlas(plan.costs)) && <WorldFields />}
      <p className="field-hint">
        A factor multiplies the price of the length that lies there, and the highest one counts.
        Enter “forbidden” to keep links out.
      </p>
      {zones.length > 0 && (
        <PagedList label="Zones, the newest first" items={zones.toReversed()}>
          {(zone) => <ZoneRow zone={zone} />}
        </PagedList>
      )}
      <div className="row">
        <CommandButton id="tool.zone">Draw a zone</CommandButton>
        <CommandButton id="zones.import">Import zones…</CommandButton>
        {zones.length > 1 && (
          <Button variant="ghost" onClick={() => editZones("Remove Zones", () => [])}>
            Remove all
          </Button>
        )}
      </div>
      {warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
    </Section>
  );
}

function WorldFields(): ReactNode {
  const { waterFactor, waterFixed, abroadFactor, currency } = usePlan().costs;
  const setWater = (to?: Factor): void => changeRule("costs", { waterFactor: to });
  const setLandings = (to?: number): void => changeRule("costs", { waterFixed: to });
  const setAbroad = (to?: Factor): void => changeRule("costs", { abroadFactor: to });
  return (
    <>
      <div className="columns water-fields">
        <FactorField
          label="Water factor"
          value={waterFactor}
          onCommit={setWater}
          onClear={setWater}
        />
        <NumberField
          label="Landings, per link"
          money
          min={0}
          max={LIMITS.cost}
          unit={currency}
          placeholder="0"
          value={waterFixed}
          onCommit={setLandings}
          onClear={setLandings}
        />
      </div>
      <FactorField
        label="Factor in a country with no site"
        value={abroadFactor}
        onCommit={setAbroad}
        onClear={setAbroad}
      />
    </>
  );
}

function ZoneRow({ zone }: { zone: Zone }): ReactNode {
  const { name } = zone;
  const change = (label: string, to: Partial<Zone>): void =>
    editZones(label, (zones) => zones.map((each) => (each === zone ? { ...zone, ...to } : each)));
  async function rename(): Promise<void> {
    const to = await askText({
      title: "Rename the zone",
      label: "Name",
      initial: name,
      confirmLabel: "Rename",
    });
    if (to && to !== name) change("Rename Zone", { name: to });
  }
  return (
    <div className="zone-row">
      <ZoneSwatch paint={paintOf(zone)} />
      <span className="truncate">{name}</span>
      <FactorField
        label={`Factor of ${name}`}
        hideLabel
        value={zone.factor}
        onCommit={(factor) => change("Change Zone", { factor })}
      />
      <IconButton
        icon={Pencil}
        size="small"
        label={`Rename ${name}`}
        onClick={() => rename().catch(reportError)}
      />
      <IconButton
        icon={X}
        size="small"
        label={`Remove ${name}`}
        onClick={() => editZones("Remove Zone", (zones) => zones.filter((each) => each !== zone))}
      />
    </div>
  );
}
