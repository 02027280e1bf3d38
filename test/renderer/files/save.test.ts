import { beforeEach, expect, it, vi } from "vitest";
import { showProject } from "../../../renderer/features/project/files/project-file";
import { save, saveToLeave } from "../../../renderer/features/project/files/save";
import { editNetwork, isDirty } from "../../../renderer/state/project";
import { LIMITS } from "../../../src/network/limits";
import { projectOf } from "../../../src/network/project";

const host = vi.hoisted(() => ({ saveProject: vi.fn(), recentFiles: async () => [] }));
vi.mock("../../../renderer/base/host", () => ({ host }));
const ui = vi.hoisted(() => ({ toast: vi.fn(), confirm: vi.fn() }));
vi.mock("../../../renderer/base/ui", () => ui);

const FILE = { handle: "1", name: "a.menger" };
const rename = (name: string): void => editNetwork("Rename", (network) => ({ ...network, name }));

beforeEach(() => {
  host.saveProject.mockReset().mockResolvedValue(FILE);
  showProject(projectOf({ coordinates: "plane", sites: [], links: [] }), { dirty: true });
});

it("asks where only for the first of two quick saves, under a name that a file can have", async () => {
  rename("../North: east?");
  await Promise.all([save(), save()]);
  expect(
    host.saveProject.mock.calls.map(([{ handle, suggestedName }]) => [handle, suggestedName]),
  ).toEqual([
    [null, "North  east.menger"],
    ["1", "a.menger"],
  ]);
  expect(isDirty()).toBe(false);
});

it("leaves an edit made during the save unsaved", async () => {
  host.saveProject.mockImplementation(async () => {
    rename("Later");
    return FILE;
  });
  await save();
  expect(isDirty()).toBe(true);
});

it("counts a download as saved only on the planner's word", async () => {
  host.saveProject.mockResolvedValue({ ...FILE, unconfirmed: true });
  ui.confirm.mockResolvedValueOnce(false).mockResolvedValueOnce(true);
  expect([await save(), await saveToLeave(), isDirty()]).toEqual([false, false, true]);
  expect(ui.toast.mock.lastCall![0]).not.toMatch(/saved/i);
  expect([await saveToLeave(), isDirty()]).toEqual([true, false]);
});

it("writes nothing that could not be opened again, and keeps the work as unsaved", async () => {
  showProject(
    projectOf({ coordinates: "plane", sites: [{ id: "x".repeat(LIMITS.fileBytes) }], links: [] }),
    { dirty: true },
  );
  await expect(save()).rejects.toThrow("too large");
  expect(host.saveProject).not.toHaveBeenCalled();
  expect(isDirty()).toBe(true);
});
