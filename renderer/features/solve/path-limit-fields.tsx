import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatLengthAndDelay } from "../../../src/network/delay";
import type { PairLimit, PathLimits } from "../../../src/network/model";
import {
  countsHops,
  GENERAL_LIMITS,
  LIMIT_LABELS,
  type LimitName,
  limitPhrases,
  PAIR_LIMITS,
  pairKey,
  pairLabel,
  typedLimit,
  withPairLimits,
  withPathLimits,
  writtenPathLength,
} from "../../../src/network/path-limits";
import { hubsOf } from "../../../src/network/requirement";
import { lengthUnit } from "../../../src/network/words";
import { writtenNumber } from "../../../src/text/typed";
import { counted } from "../../../src/text/words";
import { Disclosure, IconButton, ListButton, TextField } from "../../base/ui";
import { editPlan, usePlan } from "../../state/project";
import { useLabelOf } from "../../widgets/labels";
import { PagedList } from "../../widgets/paged-list";
import { type SitePair, SitePairFields } from "../../widgets/site-pair";

const STEP = "Change Path Limits";

export const setPathLimits = (change: PathLimits): void =>
  editPlan(STEP, (plan) => withPathLimits(plan, change));

interface LimitsProps {
  readonly names: readonly LimitName[];
  readonly limits: PathLimits;
  readonly onChange: (change: PathLimits) => void;
}

function LimitInputs({ names, limits, onChange }: LimitsProps): ReactNode {
  const plan = usePlan();
  const hasDelays = lengthUnit(plan) !== "";
  return (
    <div className="path-limits">
      {names.map((name) => {
        const [value, label] = [limits[name], LIMIT_LABELS[name]];
        const isLength = !countsHops(name) && name !== "maxDetour";
        const written = (figure: number): string =>
          isLength ? writtenPathLength(figure) : writtenNumber(figure);
        return (
          <TextField
            key={name}
            label={label}
            unit={name === "maxDetour" ? "times" : undefined}
            placeholder={isLength && hasDelays ? "km, or 5 ms" : "None"}
            hint={isLength && hasDelays && value !== undefined && formatLengthAndDelay(value, plan)}
            value={value === undefined ? "" : written(value)}
            onCommit={(text) =>
              onChange({ [name]: text ? typedLimit(name, text, label) : undefined })
            }
          />
        );
      })}
    </div>
  );
}

export function PathLimitFields(): ReactNode {
  const plan = usePlan();
  const { pathLimits = {} } = plan;
  const count =
    GENERAL_LIMITS.filter((name) => pathLimits[name] !== undefined).length +
    (pathLimits.pairs?.length ?? 0);
  return (
    <Disclosure title={count > 0 ? `Path limits (${count})` : "Path limits"}>
      <LimitInputs names={GENERAL_LIMITS} limits={pathLimits} onChange={setPathLimits} />
      <p className="field-hint">
        For{" "}
        {hubsOf(plan.network).length > 0
          ? "each site to its nearest working hub"
          : "every two sites"}
        . A detour is measured against the shortest path with every candidate built.
      </p>
      <Disclosure
        title={
          pathLimits.pairs ? counted(pathLimits.pairs.length, "chosen pair") : "For chosen pairs"
        }
      >
        <PairLimits />
      </Disclosure>
    </Disclosure>
  );
}

function PairLimits(): ReactNode {
  const plan = usePlan();
  const labelOf = useLabelOf();
  const [[source, target], setEnds] = useState<SitePair>([null, null]);
  const pairs = plan.pathLimits?.pairs ?? [];
  const hasHubs = hubsOf(plan.network).length > 0;
  const ends: PairLimit | null =
    source !== null && (target !== null || hasHubs)
      ? { source, target: target ?? undefined }
      : null;
  const chosen = ends && (pairs.find((pair) => pairKey(pair) === pairKey(ends)) ?? ends);
  return (
    <>
      <SitePairFields pair={[source, target]} onChange={setEnds} />
      {chosen && (
        <div role="group" aria-label={pairLabel(chosen, labelOf)} key={pairKey(chosen)}>
          <LimitInputs
            names={PAIR_LIMITS}
            limits={chosen}
            onChange={(change) =>
              editPlan(STEP, (own) => withPairLimits(own, [{ ...chosen, ...change }]))
            }
          />
        </div>
      )}
      <p className="field-hint">
        A pair’s own limit takes the place of the general one.
        {hasHubs && " Leave “To” empty for the hubs."}
      </p>
      {pairs.length > 0 && (
        <PagedList label="Limited pairs" items={pairs}>
          {(pair) => (
            <div className="with-action">
              <ListButton
                title={pairLabel(pair, labelOf)}
                detail={limitPhrases(pair, plan).join("; ")}
                pressed={pair === chosen}
                onClick={() => setEnds([pair.source, pair.target ?? null])}
              />
              <IconButton
                size="small"
                icon={Trash2}
                label={`Remove the limits of ${pairLabel(pair, labelOf)}`}
                onClick={() => setPathLimits({ pairs: pairs.filter((other) => other !== pair) })}
              />
            </div>
          )}
        </PagedList>
      )}
    </>
  );
}
