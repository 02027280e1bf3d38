/** What the files hold, or what is wrong with them. */
import { type ReactNode, useState } from "react";
import type { InputProblem } from "../../../../src/network/input-error";
import { counted } from "../../../../src/text/words";
import { useTheme } from "../../../base/theme/theme";
import { Callout, Facts } from "../../../base/ui";
import { type CloseUp, JoinList } from "./join-list";
import type { Found } from "./reading";
import { summarise } from "./summary";
import { useCloseUp } from "./use-reading";

export function Findings({
  found,
  svg: whole,
}: {
  found: Found;
  svg: string | undefined;
}): ReactNode {
  const { headline, facts } = summarise(found);
  const network = found.kind === "network" ? found.project.plan.network : null;
  const [chosen, choose] = useState<{ found: Found; closeUp: CloseUp | null } | null>(null);
  const closeUp = chosen?.found === found ? chosen.closeUp : null;
  const svg = useCloseUp(network, closeUp, useTheme()) ?? whole;
  const { warnings } = found;
  return (
    <>
      <div className="import-findings">
        <div className="import-picture">
          {svg && (
            <img alt="Map of what was read" src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
          )}
        </div>
        <div className="stack">
          <h3>{headline}</h3>
          <Facts facts={facts} />
        </div>
      </div>
      {found.kind === "network" && (
        <JoinList
          network={found.project.plan.network}
          joins={found.joins ?? []}
          nearMisses={found.nearMisses}
          closeUp={closeUp}
          onCloseUp={(next) => choose({ found, closeUp: next })}
        />
      )}
      {warnings.length > 0 && (
        <Callout tone="warning" title={counted(warnings.length, "thing to know", "things to know")}>
          <ul className="import-messages">
            {warnings.map((warning, index) => (
              <li key={index}>{warning}</li>
            ))}
          </ul>
        </Callout>
      )}
      {found.kind === "network" && <ChangeList {...found} />}
    </>
  );
}

function ChangeList({
  changes,
  changeLines,
  project,
}: Extract<Found, { kind: "network" }>): ReactNode {
  if (changeLines.length === 0) return null;
  const total = changes
    ? [changes.sites, changes.links].reduce(
        (sum, { added, updated }) => sum + added.length + updated.length,
        0,
      )
    : project.plan.network.links.filter(({ cost }) => cost !== undefined).length;
  return (
    <ul className="import-changes" tabIndex={0} aria-label={changes ? "Changes" : "Prices as read"}>
      {changeLines.map(({ subject, change }, index) => (
        <li key={index}>
          <span>{subject}</span> <span className="muted numeric">{change}</span>
        </li>
      ))}
      {total > changeLines.length && (
        <li>And {counted(total - changeLines.length, "more", "more")}</li>
      )}
    </ul>
  );
}

export function Problems({ problems }: { problems: readonly InputProblem[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <div role="alert">
      <Callout tone="danger" title="To put right before importing">
        <ul className="import-messages import-problems" tabIndex={0} aria-label="Problems">
          {problems.map(({ place, message }, index) => (
            <li key={index}>
              <strong>{place}:</strong> {message}
            </li>
          ))}
        </ul>
      </Callout>
    </div>
  );
}
