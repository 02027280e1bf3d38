import { Scissors } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import type { SolveResult } from "../../../../src/network/result";
import { type Option, Tabs } from "../../../base/ui";
import { useDesignTopology } from "../../../state/latest";
import { showPanel } from "../../../state/layout";
import { NeedsDesign } from "../../../widgets/needs-design";
import { ProofTab } from "../proof/proof-tab";
import { CriticalTab } from "./critical-tab";
import { PathsTab } from "./paths-tab";

export type CutsTab = "critical" | "paths" | "proof";

const CUTS_TABS: readonly Option<CutsTab>[] = [
  { value: "critical", label: "Critical cuts" },
  { value: "paths", label: "Paths" },
  { value: "proof", label: "Proof" },
];

const useCutsTab = create<{ tab: CutsTab }>(() => ({ tab: "critical" }));

export function showCuts(tab: CutsTab): void {
  useCutsTab.setState({ tab });
  showPanel("cuts");
}

export function CutsPanel(): ReactNode {
  return (
    <NeedsDesign
      icon={Scissors}
      promise="With a design, you can see where it is thinnest, the paths that keep any two sites connected, and the proof that nothing is cheaper."
    >
      {(design) => <DesignTabs design={design} />}
    </NeedsDesign>
  );
}

function DesignTabs({ design }: { design: SolveResult }): ReactNode {
  const { tab } = useCutsTab();
  const topology = useDesignTopology(design);
  return (
    <Tabs label="Ways to inspect the design" value={tab} options={CUTS_TABS} onChange={showCuts}>
      {tab === "critical" && <CriticalTab topology={topology} />}
      {tab === "paths" && <PathsTab topology={topology} />}
      {tab === "proof" && <ProofTab design={design} />}
    </Tabs>
  );
}
