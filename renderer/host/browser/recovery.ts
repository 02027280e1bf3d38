/** Each tab keeps its own unsaved work, and holds a lock on it for as long as the tab lives. */
import { createStore, del, get, keys, set } from "idb-keyval";

interface Recovery {
  read(): Promise<string | null>;
  write(text: string | null): Promise<void>;
}

const store = createStore("menger-recovery", "tabs");

/** False if another tab has it. */
function lockForLife(key: string): Promise<boolean> {
  return new Promise((resolve) => {
    void navigator.locks.request(key, { ifAvailable: true }, (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    });
  });
}

/** Takes over what a closed tab left, if any did. */
async function claimKey(): Promise<string> {
  for (const key of await keys<string>(store)) {
    if (await lockForLife(key)) return key;
  }
  const key = crypto.randomUUID();
  await lockForLife(key);
  return key;
}

export function createRecovery(): Recovery {
  let claimed: Promise<string> | undefined;
  const key = (): Promise<string> => (claimed ??= claimKey());
  return {
    read: async () => (await get<string>(await key(), store)) ?? null,
    write: async (text) =>
      text === null ? del(await key(), store) : set(await key(), text, store),
  };
}
