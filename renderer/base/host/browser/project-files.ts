/** Opening and saving in a browser: the files themselves where it allows that, or else downloads. */
import { PROJECT_EXTENSION } from "../../../../src/formats/project-file";
import {
  type FileFilter,
  isProjectName,
  type OpenedFile,
  safeFileName,
  type SavedFile,
  type SaveRequest,
} from "../../../../src/host/host";
import { InputError } from "../../../../src/network/input-error";
import { refuseToOverwriteNewer } from "../../../../src/network/project-file";
import { ask, askText, toast } from "../../ui";
import { readSourceFile } from "../source-file";
import {
  canWriteFiles,
  download,
  type PickedFile,
  pickFiles,
  pickWhereToSave,
} from "./file-dialogs";
import { type Copy, isSameBytes, isSameFile, recentCopies, remember } from "./recent-copies";

type Outcome = "written" | "cancel" | "elsewhere";

export class ProjectFiles {
  /** What this tab last read from each project, or wrote to it. */
  private readonly byHandle = new Map<string, Copy>();

  async choose(filters: readonly FileFilter[]): Promise<OpenedFile[]> {
    return Promise.all((await pickFiles(filters)).map((picked) => this.read(picked)));
  }

  async read({ file, onDisk }: PickedFile): Promise<OpenedFile> {
    const source = await readSourceFile(file);
    return isProjectName(file.name) ? this.used({ ...source, onDisk }) : { ...source, handle: "" };
  }

  async openRecent(handle: string): Promise<OpenedFile> {
    const copy = (await recentCopies()).find((each) => each.handle === handle);
    if (!copy) {
      throw InputError.at("Recent project", "The browser no longer has its copy. Open the file.");
    }
    const { name, bytes, onDisk } = copy;
    if (!onDisk) return this.used({ name, bytes }, handle);
    try {
      await onDisk.requestPermission();
      return await this.read({ file: await onDisk.getFile(), onDisk });
    } catch {
      const warning = `${name} cannot be read, so this is the browser’s copy of it, which may be older.`;
      toast(warning, { tone: "warning" });
      return { name, bytes, handle: "" };
    }
  }

  async save(request: SaveRequest): Promise<SavedFile | null> {
    const bytes = new TextEncoder().encode(request.text);
    const own = request.saveAs ? undefined : this.byHandle.get(request.handle ?? "");
    const saved = canWriteFiles()
      ? await writeProject(own, request.suggestedName, bytes)
      : await downloadProject(own, request.suggestedName, bytes);
    if (!saved) return null;
    // A file that is saved elsewhere stays on disk, and so stays listed.
    const { handle, name } = await this.used(saved, own?.onDisk ? undefined : own?.handle);
    if (own && own.handle !== handle) this.byHandle.delete(own.handle);
    return { handle, name, unconfirmed: !saved.onDisk };
  }

  /** A handle stands for one file with one content, so it is the same when that is read again. */
  private async used(file: Omit<Copy, "handle">, cameFrom?: string): Promise<OpenedFile> {
    let copy: Copy = { ...file, handle: crypto.randomUUID() };
    for (const known of this.byHandle.values()) {
      const isKnown = isSameBytes(file.bytes, known.bytes) && (await isSameFile(file, known));
      if (isKnown && Boolean(file.onDisk) === Boolean(known.onDisk)) copy = known;
    }
    this.byHandle.set(copy.handle, copy);
    await remember(copy, cameFrom);
    return { handle: copy.handle, name: copy.name, bytes: copy.bytes };
  }
}

async function downloadProject(
  own: Copy | undefined,
  suggestedName: string,
  bytes: Uint8Array,
): Promise<Omit<Copy, "handle"> | null> {
  const name = own?.name ?? (await askForName(suggestedName));
  if (name === null) return null;
  download(name, bytes);
  return { name, bytes };
}

async function askForName(suggestedName: string): Promise<string | null> {
  const withoutExtension = (name: string): string =>
    isProjectName(name) ? name.slice(0, -PROJECT_EXTENSION.length) : name;
  const typed = await askText({
    title: "Save as",
    message: "This browser does not let Menger write files, so the project is downloaded.",
    label: "File name",
    initial: withoutExtension(suggestedName),
    confirmLabel: "Download",
  });
  return typed && safeFileName(withoutExtension(typed), PROJECT_EXTENSION);
}

async function writeProject(
  own: Copy | undefined,
  suggestedName: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<Omit<Copy, "handle"> | null> {
  const isThere = await own?.onDisk?.getFile().catch(() => null);
  if (own?.onDisk && isThere) {
    const outcome = await replace(own.onDisk, bytes, own.bytes);
    if (outcome === "cancel") return null;
    if (outcome === "written") return { name: own.name, bytes, onDisk: own.onDisk };
  }
  const onDisk = await pickWhereToSave(suggestedName);
  if (!onDisk) return null;
  await replace(onDisk, bytes);
  return { name: onDisk.name, bytes, onDisk };
}

/** The browser writes beside the file and swaps on closing, so we look at the file just before. */
async function replace(
  onDisk: FileSystemFileHandle,
  bytes: Uint8Array<ArrayBuffer>,
  expected?: Uint8Array,
): Promise<Outcome> {
  let stream: FileSystemWritableFileStream | undefined;
  try {
    stream = await onDisk.createWritable();
    await stream.write(bytes);
    const answer = expected ? await askIfChanged(onDisk, expected) : "replace";
    if (answer !== "replace") return answer;
    await stream.close();
    stream = undefined;
    return "written";
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    throw InputError.at(onDisk.name, `It cannot be written. Try Save As. (${error.message})`);
  } finally {
    await stream?.abort().catch(console.warn);
  }
}

async function askIfChanged(
  onDisk: FileSystemFileHandle,
  expected: Uint8Array,
): Promise<"replace" | "cancel" | "elsewhere"> {
  const { name, bytes } = await readSourceFile(await onDisk.getFile());
  if (isSameBytes(bytes, expected)) return "replace";
  refuseToOverwriteNewer(new TextDecoder().decode(bytes), name);
  const answer = await ask({
    title: `${name} has been changed by another program or tab`,
    message: "Replacing it loses what it holds now. To keep both, save under another name.",
    choices: [
      { value: "replace", label: "Replace", variant: "danger" },
      { value: "cancel", label: "Cancel" },
      { value: "elsewhere", label: "Save As…", variant: "primary" },
    ],
  });
  // It may have changed again while the question was open.
  return answer === "replace" ? askIfChanged(onDisk, bytes) : (answer ?? "cancel");
}
