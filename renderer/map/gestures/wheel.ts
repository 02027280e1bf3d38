import type { MapView } from "../map-view";
import { pointOnMap } from "./pointer";

const PIXELS_PER_LINE = 30;
const ZOOM_PER_PIXEL = 0.0025;
/** A pinch on a touchpad arrives as Ctrl and the wheel, in much smaller steps. */
const PINCH_GAIN = 4;
const LARGEST_STEP = 160;

/** Takes the wheel before Cytoscape does, whose pace depends on its guess at the device. */
export function listenForWheel(view: MapView, signal: AbortSignal): void {
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    if (event.buttons !== 0) return;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const pixels = event.deltaY * unit * (event.ctrlKey ? PINCH_GAIN : 1);
    const step = Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, pixels));
    view.camera.zoomBy(Math.exp(-step * ZOOM_PER_PIXEL), pointOnMap(view, event));
  };
  view.frame.addEventListener("wheel", onWheel, { capture: true, passive: false, signal });
}
