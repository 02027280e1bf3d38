/** Keeps Cytoscape's elements in step with a scene, touching only those that differ. */
import type { CollectionReturnValue, Core, ElementDefinition } from "cytoscape";
import type { Selection } from "../../state/selection";
import type { Scene } from "../scene/scene";
import type { MapItem } from "../tools";
import { elementsOf, type ElementSpec } from "./elements";

interface Drawn {
  readonly element: CollectionReturnValue;
  appearance: string;
}

export const itemOf = (element: { data(key: string): unknown }): MapItem | undefined =>
  element.data("item") as MapItem | undefined;

const appearanceOf = ({ classes, look }: ElementSpec): string => JSON.stringify([classes, look]);

export class GraphLayer {
  private readonly drawn = new Map<string, Drawn>();

  constructor(private readonly cy: Core) {}

  show(scene: Scene, liftedSites: ReadonlySet<string>): void {
    const specs = elementsOf(scene, liftedSites);
    this.cy.batch(() => {
      this.removeAllBut(new Set(specs.map(({ id }) => id)));
      const added: ElementSpec[] = [];
      for (const spec of specs) {
        const drawn = this.drawn.get(spec.id);
        if (drawn) update(drawn, spec);
        else added.push(spec);
      }
      this.add(added);
    });
  }

  /** The store owns the selection. Cytoscape gets a copy to draw. */
  showSelection(selection: Selection): void {
    this.cy.autounselectify(false);
    this.cy.batch(() => {
      for (const { element } of this.drawn.values()) {
        const item = itemOf(element);
        const isSelected = item !== undefined && selection[item.kind].has(item.id);
        if (isSelected === element.selected()) continue;
        if (isSelected) element.select();
        else element.unselect();
      }
    });
    this.cy.autounselectify(true);
  }

  private add(specs: readonly ElementSpec[]): void {
    if (specs.length === 0) return;
    this.cy.add(specs.map(definitionOf));
    for (const spec of specs) {
      this.drawn.set(spec.id, {
        element: this.cy.getElementById(spec.id),
        appearance: appearanceOf(spec),
      });
    }
  }

  private removeAllBut(wanted: ReadonlySet<string>): void {
    const gone = this.cy.collection();
    for (const [id, { element }] of this.drawn) {
      if (wanted.has(id)) continue;
      gone.merge(element);
      this.drawn.delete(id);
    }
    gone.remove();
  }
}

function definitionOf({ id, item, position, ends, classes, look }: ElementSpec): ElementDefinition {
  const group = ends ? "edges" : "nodes";
  return {
    group,
    classes,
    data: { id, item, ...ends, ...look },
    position: position && { ...position },
  };
}

function update(drawn: Drawn, spec: ElementSpec): void {
  const { element } = drawn;
  const appearance = appearanceOf(spec);
  if (appearance !== drawn.appearance) {
    drawn.appearance = appearance;
    element.data(spec.look);
    element.classes(spec.classes);
  }
  if (!spec.position) return;
  const { x, y } = element.position();
  if (x !== spec.position.x || y !== spec.position.y) element.position({ ...spec.position });
}
