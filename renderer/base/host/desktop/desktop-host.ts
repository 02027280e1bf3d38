import type { Bridge, Reply } from "../../../../src/host/bridge";
import type { Host, MenuItem, OpenedFile } from "../../../../src/host/host";
import { endsJob, solverCrash } from "../../../../src/jobs/protocol";
import { InputError } from "../../../../src/network/input-error";
import { isTyping } from "../../commands/focus";
import { readSourceFile } from "../source-file";

async function valueOf<Value>(asked: Promise<Reply<Value>>): Promise<Value> {
  const reply = await asked;
  if ("problems" in reply) throw new InputError(reply.problems);
  return reply.value;
}

export function createDesktopHost(bridge: Bridge): Host {
  let menuItems: readonly MenuItem[] = [];
  const showMenu = (): void => void bridge.setMenu(menuItems, editingText());
  const editingText = watchTextFocus(showMenu);

  async function readDropped(file: File): Promise<OpenedFile> {
    const handle = await valueOf(bridge.adoptDropped(file));
    // The main process reads a project itself, so that it knows what a save may replace.
    if (handle !== null) return valueOf(bridge.openRecent(handle));
    return { ...(await readSourceFile(file)), handle: "" };
  }

  return {
    kind: "desktop",

    startJob(request, onEvent) {
      const job = crypto.randomUUID();
      let running = true;
      const end = (): void => {
        running = false;
        stopListening();
      };
      const stopListening = bridge.on.jobEvent((from, event) => {
        if (from !== job) return;
        if (endsJob(event)) end();
        onEvent(event);
      });
      bridge.startJob(job, request).catch((error: Error) => {
        if (!running) return;
        end();
        onEvent(solverCrash(error.message));
      });
      return {
        stop() {
          end();
          void bridge.stopJob(job);
        },
      };
    },

    chooseFiles: (filters) => valueOf(bridge.chooseFiles(filters)),
    readDropped: (files) => Promise.all(files.map(readDropped)),
    onOpenFiles(listener) {
      const take = async (): Promise<void> => {
        const files = await valueOf(bridge.takeWaitingFiles());
        if (files.length > 0) listener(files);
      };
      void take();
      return bridge.on.filesWaiting(() => void take());
    },
    recentFiles: () => valueOf(bridge.recentFiles()),
    openRecent: (handle) => valueOf(bridge.openRecent(handle)),

    saveProject: (request) => valueOf(bridge.saveProject(request)),
    exportFile: (name, bytes) => valueOf(bridge.exportFile(name, bytes)),
    exportPdf: (name, html) => valueOf(bridge.exportPdf(name, html)),

    // There is one window, and so one copy.
    recovery: {
      write: (text) => valueOf(bridge.writeRecovery(text)),
      async toReopen() {
        const text = await valueOf(bridge.readRecovery());
        return text === null ? null : { key: "", text, inUse: false };
      },
      others: async () => [],
      take: () => valueOf(bridge.readRecovery()),
      discard: () => valueOf(bridge.writeRecovery(null)),
    },

    setDocumentState: (state) => void bridge.setDocumentState(state),
    onCloseRequest: (mayClose) =>
      bridge.on.closeRequested(async () => {
        if (await mayClose()) await bridge.close();
      }),

    setMenu(items) {
      menuItems = items;
      showMenu();
    },
    onMenuCommand: bridge.on.menuCommand,
  };
}

/** Tells whether a text field has the focus, and calls back whenever that changes. */
function watchTextFocus(onChange: () => void): () => boolean {
  let editing = false;
  const update = (): void => {
    const now = isTyping();
    if (now === editing) return;
    editing = now;
    onChange();
  };
  // A field that is removed while it has the focus sends no focusout, hence the other two.
  for (const type of ["focusin", "focusout", "keyup", "pointerup"]) {
    window.addEventListener(type, () => setTimeout(update), { capture: true });
  }
  return () => editing;
}
