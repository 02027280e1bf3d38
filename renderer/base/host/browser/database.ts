import { createStore, type UseStore } from "idb-keyval";

const RETRY_DELAYS_MS = [100, 400];

/** An IndexedDB store that tries again, since a browser now and then fails to open one. */
export function patientStore(database: string, name: string): UseStore {
  const store = createStore(database, name);
  return async (mode, work) => {
    for (const delay of RETRY_DELAYS_MS) {
      try {
        return await store(mode, work);
      } catch {
        await new Promise((resolve) => setTimeout(resolve, delay));
      }
    }
    return store(mode, work);
  };
}
