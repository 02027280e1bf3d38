import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { CorridorSurvey } from "../../../../src/ground/corridor-survey";
import { without } from "../../../../src/network/collections";
import { changed } from "../../../../src/network/edits/change";
import type { CorridorLayer, Corridors, Plan } from "../../../../src/network/model";
import { formatLength, lengthUnit } from "../../../../src/network/words";
import type { Overlay } from "../../../../src/picture/overlay";
import { counted } from "../../../../src/text/words";
import { CommandButton } from "../../../base/commands/command-button";
import { Button, Callout, IconButton, NumberField, Section } from "../../../base/ui";
import { editPlan, usePlan } from "../../../state/project";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { useSpotlight } from "../../../widgets/spotlight";
import { CorridorRates } from "./corridor-rates";
import "./corridors.css";

const MOST_LINES_SHOWN = 5000;

function change(label: string, to: Partial<Corridors>): void {
  editPlan(label, (plan) => {
    const corridors = plan.corridors && changed(plan.corridors, to);
    if (corridors === plan.corridors) return plan;
    return corridors?.layers.length ? { ...plan, corridors } : without(plan, "corridors");
  });
}

export function CorridorSettings(): ReactNode {
  const plan = usePlan();
  const { corridors } = plan;
  const add = (
    <CommandButton id="corridors.import">
      {corridors ? "Add a layer…" : "Add corridors…"}
    </CommandButton>
  );
  if (!corridors) {
    return (
      <Section title="Corridors">
        <p className="field-hint">
          Build along roads, rail or ducts from a GIS layer, and not in straight lines.
        </p>
        <div className="row">{add}</div>
      </Section>
    );
  }
  const remove = (layer: CorridorLayer): void =>
    change("Remove Corridors", { layers: corridors.layers.filter((each) => each !== layer) });
  const setSnap = (snap?: number): void => change("Change Corridors", { snap: snap || undefined });
  return (
    <Section title="Corridors">
      {corridors.layers.map((layer, at) => (
        <div key={at} className="corridor-row">
          <span className="truncate">{layer.name}</span>
          <span className="muted small numeric">{counted(layer.lines.length, "line")}</span>
          <IconButton
            icon={X}
            size="small"
            label={`Remove ${layer.name}`}
            onClick={() => remove(layer)}
          />
        </div>
      ))}
      <Survey plan={plan} />
      <CorridorRates
        corridors={corridors}
        onChange={(rates) => change("Change Corridor Prices", { rates })}
      />
      <NumberField
        label="Close gaps of up to"
        min={0}
        unit={lengthUnit(plan) && "m"}
        placeholder="0"
        value={corridors.snap}
        onCommit={setSnap}
        onClear={setSnap}
      />
      <div className="row">{add}</div>
    </Section>
  );
}

const doubtsOverlay = ({ doubtfulLines, doubtfulSites }: CorridorSurvey): Overlay => ({
  links: [],
  otherLinks: "faded",
  sites: new Map(doubtfulSites.map((id) => [id, "cutOff"])),
  traces: doubtfulLines.slice(0, MOST_LINES_SHOWN),
  legend:
    doubtfulSites.length > 0 ? [{ label: "Far from the main corridors", site: "cutOff" }] : [],
});

function Survey({ plan }: { plan: Plan }): ReactNode {
  const analysis = useAnalysis("corridorSurvey", plan);
  const spotlight = useSpotlight(plan, null);
  return (
    <AnalysisView analysis={analysis} doing="Joining the lines">
      {(survey) =>
        survey && (
          <>
            <p className="field-hint">
              {formatLength(survey.length, plan)} may be built along, in{" "}
              {counted(survey.pieceCount, "piece")}.
            </p>
            {survey.warnings.length > 0 && (
              <Callout
                tone="warning"
                actions={
                  <Button
                    size="small"
                    aria-pressed={spotlight.item === survey}
                    onClick={() =>
                      spotlight.toggle(
                        { item: survey, overlay: doubtsOverlay(survey) },
                        survey.doubtfulSites,
                      )
                    }
                  >
                    Show on map
                  </Button>
                }
              >
                {survey.warnings.join(" ")}
              </Callout>
            )}
          </>
        )
      }
    </AnalysisView>
  );
}
