import { useMemo } from "react";
import { riskGroupsOf } from "../../src/network/requirement";
import { riskGroupOverlay } from "../../src/picture/overlays";
import { useOverlay } from "../store/map";
import { useNetwork } from "../store/project";
import { useTools } from "./tools";

export function RiskGroupsOnMap(): null {
  const { links } = useNetwork();
  const isShown = useTools((tools) => tools.showsRiskGroups);
  const overlay = useMemo(() => {
    const groups = isShown ? [...riskGroupsOf(links).keys()] : [];
    return groups.length > 0 ? riskGroupOverlay(links, groups) : null;
  }, [links, isShown]);
  useOverlay("preview", overlay);
  return null;
}
