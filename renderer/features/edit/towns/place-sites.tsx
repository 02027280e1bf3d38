/** Shows the town that each site without a position would be put at, for the planner to correct. */
import { type ReactNode, useMemo, useState } from "react";
import { type Town, TOWNS_CREDIT, whereIs } from "../../../../src/ground/towns/gazetteer";
import { placeOnMap, type Suggestion, suggestTowns } from "../../../../src/ground/towns/placing";
import { siteLabel } from "../../../../src/network/words";
import { counted, formatNumber } from "../../../../src/text/words";
import { Badge, Button, Dialog, SelectField } from "../../../base/ui";
import type { DialogContentProps } from "../../../base/ui/dialog-store";
import { zoomToFit } from "../../../state/map";
import { editNetwork, useNetwork } from "../../../state/project";
import { useGazetteer } from "./use-gazetteer";
import "./towns.css";

const MOST_OFFERED = 25;
const NONE = -1;

export function PlaceSites({ onClose }: DialogContentProps): ReactNode {
  const gazetteer = useGazetteer();
  const network = useNetwork();
  const suggestions = useMemo(
    () => (gazetteer ? suggestTowns(gazetteer, network) : []),
    [gazetteer, network],
  );
  const [choices, setChoices] = useState<ReadonlyMap<string, number>>(new Map());
  const choiceOf = ({ site, towns }: Suggestion): number =>
    choices.get(site.id) ?? (towns.length > 0 ? 0 : NONE);
  const chosen = suggestions.filter((each) => choiceOf(each) !== NONE);

  function place(): void {
    const places = chosen.map(
      (each) => [each.site.id, each.towns[choiceOf(each)].position] as const,
    );
    editNetwork("Place Sites", (before) => placeOnMap(before, new Map(places)));
    onClose();
    zoomToFit();
  }

  const footer = (
    <>
      <span className="town-credit muted small">{TOWNS_CREDIT}</span>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={chosen.length === 0} onClick={place}>
        Place {counted(chosen.length, "site")}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Place sites by name"
      description="Check each match. A site goes to the middle of its town, and lengths are measured from there."
      footer={footer}
      onClose={onClose}
    >
      <ul className="town-matches" aria-label="Matches" aria-busy={!gazetteer} tabIndex={0}>
        {suggestions
          .toSorted((a, b) => doubtOf(b) - doubtOf(a))
          .map((each) => (
            <Match
              key={each.site.id}
              suggestion={each}
              choice={choiceOf(each)}
              onChange={(to) => setChoices(new Map(choices).set(each.site.id, to))}
            />
          ))}
      </ul>
    </Dialog>
  );
}

/** What needs a look comes first. */
const doubtOf = ({ towns, isRemote }: Suggestion): number =>
  isRemote ? 2 : Number(towns.length === 0);

const describe = (town: Town): string =>
  `${town.name}, ${whereIs(town)} (${formatNumber(town.population)})`;

interface MatchProps {
  readonly suggestion: Suggestion;
  readonly choice: number;
  readonly onChange: (choice: number) => void;
}

function Match({ suggestion: { site, towns, isRemote }, choice, onChange }: MatchProps): ReactNode {
  const options = [
    ...towns
      .slice(0, MOST_OFFERED)
      .map((town, at) => ({ value: String(at), label: describe(town) })),
    { value: String(NONE), label: "Leave it as it is" },
  ];
  return (
    <li>
      <span className="truncate">{siteLabel(site)}</span>
      {towns.length === 0 ? (
        <span className="muted">No town of this name</span>
      ) : (
        <SelectField
          label={`Town of ${siteLabel(site)}`}
          hideLabel
          value={String(choice)}
          options={options}
          onChange={(to) => onChange(Number(to))}
        />
      )}
      {isRemote && choice === 0 ? (
        <Badge tone="warning">Far from the rest</Badge>
      ) : (
        <span className="muted small">{towns.length > 1 && `1 of ${towns.length}`}</span>
      )}
    </li>
  );
}
