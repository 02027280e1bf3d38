import { type ReactNode, useEffect, useState } from "react";
import type { Network } from "../../../../src/network/model";
import type { Overlay } from "../../../../src/picture/overlay";
import { drawPicture } from "../../../../src/picture/svg";
import { useTheme } from "../../../base/theme/theme";
import { Dialog, reportError } from "../../../base/ui";
import { useProject } from "../../../state/project";
import { Spinner } from "../../../widgets/spinner";
import "./scenarios.css";

interface ScenarioPictureProps {
  readonly title: string;
  readonly network: Network;
  readonly overlay: Overlay;
  readonly onClose: () => void;
}

/** It fills a large dialog in the smallest window, with its labels at their true size. */
const SIZE = { width: 920, height: 540 };

/** A network other than the open one, which the map cannot show. */
export function ScenarioPicture({
  title,
  network,
  overlay,
  onClose,
}: ScenarioPictureProps): ReactNode {
  const theme = useTheme();
  const background = useProject((state) => state.project.background);
  const [svg, setSvg] = useState<string | null>(null);
  useEffect(() => {
    drawPicture({ network, overlay, background, theme, ...SIZE }).then(
      (picture) => setSvg(picture.svg),
      reportError,
    );
  }, [network, overlay, background, theme]);
  return (
    <Dialog size="large" title={title} onClose={onClose}>
      {svg === null ? (
        <Spinner />
      ) : (
        <img
          className="scenario-picture"
          alt="Both designs on a map"
          src={`data:image/svg+xml,${encodeURIComponent(svg)}`}
        />
      )}
    </Dialog>
  );
}
