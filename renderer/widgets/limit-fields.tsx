import type { ReactNode } from "react";
import { formatNumber, formatPercent } from "../../src/text/words";
import { Disclosure, NumberField } from "../base/ui";
import { useLimits } from "../state/jobs/limits";

export function LimitFields(): ReactNode {
  const { timeLimitSeconds, gap } = useLimits();
  const inForce = [
    ...(timeLimitSeconds ? [`after ${formatNumber(timeLimitSeconds)} s`] : []),
    ...(gap ? [`within ${formatPercent(gap)}`] : []),
  ];
  return (
    <Disclosure title={inForce.length > 0 ? `Stops ${inForce.join(" or ")}` : "Time limit and gap"}>
      <div className="columns">
        <NumberField
          label="Time limit"
          unit="s"
          placeholder="None"
          min={0.1}
          value={timeLimitSeconds}
          onCommit={(seconds) => useLimits.setState({ timeLimitSeconds: seconds })}
          onClear={() => useLimits.setState({ timeLimitSeconds: undefined })}
        />
        <NumberField
          label="Accepted gap"
          unit="%"
          placeholder="0"
          min={0}
          max={100}
          value={gap && Number((100 * gap).toPrecision(12))}
          onCommit={(percent) => useLimits.setState({ gap: percent / 100 })}
          onClear={() => useLimits.setState({ gap: undefined })}
        />
      </div>
      <p className="field-hint">
        They apply from the next search on. The gap is the most that a better design could still
        gain. With neither set, the search goes on until its design is proven the best.
      </p>
    </Disclosure>
  );
}
