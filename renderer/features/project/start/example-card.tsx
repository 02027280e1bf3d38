import { type ReactNode, useEffect, useState } from "react";
import { corridorLines } from "../../../../src/ground/corridor-lines";
import type { Project } from "../../../../src/network/project";
import { drawnCorridors } from "../../../../src/picture/corridor-paths";
import { boxAround, pathData } from "../../../../src/picture/geometry";
import { designOverlay, networkOverlay } from "../../../../src/picture/overlays";
import { paintedLinks } from "../../../../src/picture/painted-links";
import { SURFACES } from "../../../../src/picture/palette";
import { projectionOf } from "../../../../src/picture/projection";
import { useTheme } from "../../../base/theme/theme";
import { reportError } from "../../../base/ui";
import { sceneOf } from "../../../map/scene/scene";
import type { Example } from "../examples";
import { startProject } from "../files/replace-project";

export function ExampleCard({ example }: { example: Example }): ReactNode {
  const [project, setProject] = useState<Project | null>(null);
  useEffect(() => {
    example.load().then(setProject, reportError);
  }, [example]);

  return (
    <button
      type="button"
      className="example"
      onClick={() => example.load().then(startProject).catch(reportError)}
    >
      <span className="example-picture">{project && <Thumbnail project={project} />}</span>
      <strong>{example.title}</strong>
      <span className="muted small">{example.lesson}</span>
    </button>
  );
}

function Thumbnail({ project: { plan, latest } }: { project: Project }): ReactNode {
  const { network, requirement } = plan;
  const overlay = latest ? designOverlay(latest.result.links) : networkOverlay(network);
  const links = paintedLinks(network, overlay);
  const theme = useTheme();
  const projection = projectionOf(network);
  const scene = sceneOf({
    network,
    k: requirement.k,
    links,
    paints: overlay.sites,
    projection,
    theme,
  });
  const sites = [...scene.sites.values()];
  const streets = drawnCorridors(
    plan.corridors ? corridorLines(plan.corridors) : [],
    projection,
  ).map(({ points }) => points);
  const { left, top, right, bottom } = boxAround([...sites.map(({ at }) => at), ...streets.flat()]);
  return (
    <svg viewBox={[left, top, right - left, bottom - top].join(" ")} aria-hidden>
      <path d={pathData(streets)} stroke={SURFACES[theme].backgroundLine} />
      {[...scene.links].map(([id, { link, style }]) => (
        <path
          key={id}
          d={pathData(link.lines)}
          stroke={style.colour}
          strokeWidth={style.width / 2}
        />
      ))}
      {sites.map(({ site, at, look }) => (
        <path
          key={site.id}
          d={pathData([[at, at]])}
          stroke={SURFACES[theme].text}
          strokeWidth={look.radius}
        />
      ))}
    </svg>
  );
}
