import type { FileFilter } from "../host";

/** Long enough for a browser that first asks where to put a download. */
const DOWNLOAD_LIFETIME_MS = 10 * 60 * 1000;

export function pickFiles(filters: readonly FileFilter[]): Promise<File[]> {
  const extensions = filters.flatMap((filter) => filter.extensions);
  const input = document.createElement("input");
  input.type = "file";
  input.multiple = true;
  input.accept = extensions.flatMap((each) => (each === "*" ? [] : `.${each}`)).join(",");
  // Safari may discard an input that is not in the page while its dialog is still open.
  input.hidden = true;
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  }).finally(() => input.remove());
}

export function download(name: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
}
