import { readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { ChosenFiles } from "../../../main/files/chosen-files";
import { openHandlers, saveHandlers } from "../../../main/files/file-handlers";
import { RecentFiles } from "../../../main/files/recent-files";
import { WaitingFiles } from "../../../main/files/waiting-files";
import { scratchFolder } from "../../support/scratch-folder";

const dialog = vi.hoisted(() => ({
  showOpenDialog: vi.fn(),
  showSaveDialog: vi.fn(),
  showMessageBox: vi.fn(),
}));
vi.mock("electron", () => ({ dialog, app: { getPath: () => "documents" } }));

const [CANCEL, REPLACE, SAVE_AS] = [0, 1, 2].map((response) => ({ response }));

const request = (handle: string | null, text: string, saveAs = false) => ({
  handle,
  saveAs,
  suggestedName: "a.menger",
  text,
});

beforeEach(() => {
  vi.resetAllMocks();
  dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: "" });
});

async function withOpenFile(name = "a.menger") {
  const folder = scratchFolder();
  const path = join(folder, name);
  writeFileSync(path, "first");
  utimesSync(path, 1000, 1000);
  const nowhere = { read: async () => null, write: async () => undefined };
  const chosen = new ChosenFiles(await RecentFiles.load(nowhere as never));
  const waiting = new WaitingFiles();
  const files = {
    ...openHandlers({} as never, chosen, waiting),
    ...saveHandlers({} as never, chosen),
  };
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [path] });
  const [opened] = await files.chooseFiles([]);
  return { folder, path, files, waiting, opened, onDisk: () => readFileSync(path, "utf8") };
}

describe("opening", () => {
  it("tells the page a name and a handle, but no path", async () => {
    const { folder, files, opened } = await withOpenFile();
    expect(new TextDecoder().decode(opened.bytes)).toBe("first");
    expect(await files.recentFiles()).toMatchObject([{ name: "a.menger" }]);
    expect(JSON.stringify([opened, await files.recentFiles()])).not.toContain(folder);
  });

  it("takes no path for a handle", async () => {
    const { path, files } = await withOpenFile();
    expect(() => files.openRecent(path)).toThrow("Refused");
  });

  it("gives a dropped file a handle only if it is a project on disk", async () => {
    const { folder, path, files } = await withOpenFile("sites.csv");
    expect(await files.adoptDropped(path)).toBeNull();
    expect(await files.adoptDropped(join(folder, "absent.menger"))).toBeNull();
    expect(await files.adoptDropped("")).toBeNull();
  });

  it("explains a recent file that has gone, and forgets it", async () => {
    const { path, files } = await withOpenFile();
    const [{ handle }] = await files.recentFiles();
    rmSync(path);
    await expect(files.openRecent(handle)).rejects.toThrow(/^a\.menger: .*no such file/);
    expect(await files.recentFiles()).toEqual([]);
  });

  it("explains a file from the system that cannot be read", async () => {
    const { folder, files, waiting } = await withOpenFile();
    waiting.add([folder]);
    expect(await files.takeWaitingFiles()).toEqual([]);
    expect(dialog.showMessageBox.mock.lastCall![1].detail).toContain("is a folder");
  });
});

describe("saving", () => {
  it("writes an open project again and again without asking", async () => {
    const { files, opened, onDisk } = await withOpenFile();
    const saved = await files.saveProject(request(opened.handle, "second"));
    await files.saveProject(request(saved!.handle, "the third"));
    expect(onDisk()).toBe("the third");
    expect(dialog.showSaveDialog).not.toHaveBeenCalled();
    expect(dialog.showMessageBox).not.toHaveBeenCalled();
  });

  it("never writes unasked over an imported file, a listed one or a path", async () => {
    const imported = await withOpenFile("sites.csv");
    expect(await imported.files.saveProject(request(imported.opened.handle, "x"))).toBeNull();
    const { path, files, onDisk } = await withOpenFile();
    const [listed] = await files.recentFiles();
    expect(await files.saveProject(request(listed.handle, "x"))).toBeNull();
    expect(await files.saveProject(request(path, "x"))).toBeNull();
    expect([imported.onDisk(), onDisk()]).toEqual(["first", "first"]);
  });

  it("asks before it replaces another program's changes, even after a second look at them", async () => {
    const { path, files, opened, onDisk } = await withOpenFile();
    writeFileSync(path, "from the command line");
    await files.chooseFiles([]);
    dialog.showMessageBox.mockResolvedValueOnce(CANCEL).mockResolvedValueOnce(REPLACE);
    expect(await files.saveProject(request(opened.handle, "ours"))).toBeNull();
    expect(onDisk()).toBe("from the command line");
    await files.saveProject(request(opened.handle, "ours"));
    expect(onDisk()).toBe("ours");
  });

  it("sees a change that keeps the file's time and size, and none in a mere touch", async () => {
    const { path, files, opened, onDisk } = await withOpenFile();
    writeFileSync(path, "other");
    utimesSync(path, 1000, 1000);
    dialog.showMessageBox.mockResolvedValue(CANCEL);
    expect(await files.saveProject(request(opened.handle, "ours"))).toBeNull();
    writeFileSync(path, "first");
    await files.saveProject(request(opened.handle, "ours"));
    expect(onDisk()).toBe("ours");
  });

  it("asks again about a change made while it was asking", async () => {
    const { path, files, opened, onDisk } = await withOpenFile();
    writeFileSync(path, "second");
    dialog.showMessageBox.mockResolvedValue(CANCEL).mockImplementationOnce(async () => {
      writeFileSync(path, "third");
      return REPLACE;
    });
    expect(await files.saveProject(request(opened.handle, "ours"))).toBeNull();
    expect(onDisk()).toBe("third");
  });

  it.each([
    ["Save As", true],
    ["an import of it", false],
  ])("tells of a change to a file that %s is about to replace", async (_, hasHandle) => {
    const { path, files, opened, onDisk } = await withOpenFile();
    writeFileSync(path, "second");
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: path });
    dialog.showMessageBox.mockResolvedValue(CANCEL);
    const handle = hasHandle ? opened.handle : null;
    expect(await files.saveProject(request(handle, "ours", hasHandle))).toBeNull();
    expect(onDisk()).toBe("second");
  });

  it("offers to save beside a changed file", async () => {
    const { folder, path, files, opened, onDisk } = await withOpenFile();
    writeFileSync(path, "second");
    const beside = join(folder, "b.menger");
    dialog.showMessageBox.mockResolvedValue(SAVE_AS);
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: beside });
    await files.saveProject(request(opened.handle, "ours"));
    expect([onDisk(), readFileSync(beside, "utf8")]).toEqual(["second", "ours"]);
  });

  it("never replaces a newer Menger's project", async () => {
    const { path, files, onDisk } = await withOpenFile();
    const newer = JSON.stringify({ format: "menger", version: 999 });
    writeFileSync(path, newer);
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: path });
    dialog.showMessageBox.mockResolvedValue(REPLACE);
    await expect(files.saveProject(request(null, "ours"))).rejects.toThrow("newer Menger");
    expect(onDisk()).toBe(newer);
  });

  it("adds a missing extension, and asks if that names a file", async () => {
    const { folder, files, onDisk } = await withOpenFile();
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, "b") });
    expect(await files.saveProject(request(null, "ours"))).toMatchObject({ name: "b.menger" });
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, "a") });
    dialog.showMessageBox.mockResolvedValue(CANCEL);
    expect(await files.saveProject(request(null, "ours"))).toBeNull();
    expect(onDisk()).toBe("first");
  });
});
