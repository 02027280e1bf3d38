import { MAP_EXTENSIONS, READ_EXTENSIONS } from "../../../../src/formats";
import { host } from "../../../base/host";
import { type Destination, previewImport, setRole } from "../../../state/import-store";

export async function chooseFilesToImport(destination: Destination): Promise<void> {
  const { name, extensions } =
    destination === "background"
      ? { name: "Map layers", extensions: MAP_EXTENSIONS }
      : { name: "Networks and tables", extensions: READ_EXTENSIONS };
  const files = await host.chooseFiles([
    { name, extensions: extensions.map((each) => each.slice(1)) },
  ]);
  if (files.length === 0) return;
  previewImport(destination === "background" ? files.slice(0, 1) : files, destination);
}

export async function chooseCorridors(): Promise<void> {
  const extensions = [...MAP_EXTENSIONS, ".csv", ".xlsx"].map((each) => each.slice(1));
  const files = await host.chooseFiles([{ name: "Map layers, and their prices", extensions }]);
  if (files.length === 0) return;
  previewImport(files, "add");
  for (const file of files) setRole(file, /\.(csv|xlsx)$/i.test(file.name) ? "rates" : "corridors");
}
