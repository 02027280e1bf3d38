import { useEffect, useState } from "react";
import { type Gazetteer, loadGazetteer } from "../../../../src/ground/towns/gazetteer";
import { reportError } from "../../../base/ui";

/** Null until it has been read. */
export function useGazetteer(): Gazetteer | null {
  const [gazetteer, setGazetteer] = useState<Gazetteer | null>(null);
  useEffect(() => void loadGazetteer().then(setGazetteer, reportError), []);
  return gazetteer;
}
