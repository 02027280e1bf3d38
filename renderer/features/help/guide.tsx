import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/command-button";
import { Button, Dialog } from "../../base/ui";
import type { DialogContentProps } from "../../base/ui/dialog-store";
import { ScopeNote } from "./about";

const STEPS = [
  [
    "Place your sites",
    "Click them onto the map, or import a spreadsheet or a GIS file. Draw links only where you know more than the map does: one that exists, or has its own price.",
  ],
  [
    "Say what may be built",
    "In Network, offer every pair of sites, the nearest ones or only your listed links, and set what a link costs.",
  ],
  [
    "Solve",
    "Choose how many failures the design must survive, and whether sites can fail as well as links. The best design so far is on the map until one is proven cheapest.",
  ],
  [
    "See why it survives",
    "Cuts shows the fewest failures that split it. Compare prices protection against site failures. Audit lets you fail things yourself.",
  ],
  ["Hand it on", "File, Export writes the links to build, a picture or a report."],
] as const;

export function Guide({ onClose }: DialogContentProps): ReactNode {
  const footer = (
    <>
      <CommandButton id="help.shortcuts">Keyboard shortcuts</CommandButton>
      <Button variant="primary" autoFocus onClick={onClose}>
        Got it
      </Button>
    </>
  );
  return (
    <Dialog title="Getting started" onClose={onClose} footer={footer}>
      <ol className="steps">
        {STEPS.map(([title, text]) => (
          <li key={title}>
            <strong>{title}</strong>
            <p className="muted">{text}</p>
          </li>
        ))}
      </ol>
      <ScopeNote />
    </Dialog>
  );
}
