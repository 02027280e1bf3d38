/**
 * Each tab keeps its unsaved work under a key of its own, and holds a lock on that key while it
 * lives. A page starts with a new key, and writes to an older one only after it has read its copy.
 */
import { del, entries, get, promisifyRequest } from "idb-keyval";
import type { Recovery, RecoveryCopy } from "../../../../src/host/host";
import { patientStore } from "./database";

/** Session storage outlives a reload. A duplicated tab inherits it, but not the lock. */
const LAST_KEY = "menger-recovery-key";
/** The page before a reload may take a moment to give up its lock. */
const HANDOVER_MS = 1500;

const store = patientStore("menger-recovery", "tabs");

type Release = () => void;

/** Null if another tab holds the key. */
function lock(key: string): Promise<Release | null> {
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    const signal = AbortSignal.timeout(HANDOVER_MS);
    navigator.locks.request(key, { signal }, hold).catch(() => resolve(null));
  });
}

async function allCopies(): Promise<RecoveryCopy[]> {
  const stored = await entries<string, string>(store);
  const { held = [] } = await navigator.locks.query();
  return stored.map(([key, text]) => ({ key, text, inUse: held.some(({ name }) => name === key) }));
}

/** A new tab reopens a closed tab's work only where there is nothing to choose. */
async function onlyCopyLeft(): Promise<RecoveryCopy | null> {
  const left = (await allCopies()).filter(({ inUse }) => !inUse);
  return left.length === 1 ? left[0] : null;
}

async function freeCopy(key: string): Promise<RecoveryCopy | null> {
  const release = await lock(key);
  if (!release) return null;
  const text = await get<string>(key, store).finally(release);
  return text === undefined ? null : { key, text, inUse: false };
}

function put(key: string, text: string): Promise<void> {
  return store("readwrite", (copies) => {
    copies.put(text, key);
    // A page that is closing would not live to see the transaction commit by itself.
    copies.transaction.commit();
    return promisifyRequest(copies.transaction);
  });
}

export class TabRecovery implements Recovery {
  private key: string = crypto.randomUUID();
  private release: Release | null = null;
  private last: Promise<unknown> = Promise.resolve();
  private persisting: Promise<unknown> | undefined;

  write(text: string | null): Promise<void> {
    return this.inTurn(async () => {
      if (text === null) return del(this.key, store);
      this.release ??= await lock(this.key);
      sessionStorage.setItem(LAST_KEY, this.key);
      // Otherwise a browser that is short of space may clear the copies unasked.
      this.persisting ??= navigator.storage.persist().catch(console.warn);
      return put(this.key, text);
    });
  }

  async toReopen(): Promise<RecoveryCopy | null> {
    const key = sessionStorage.getItem(LAST_KEY);
    const copy = await (key === null ? onlyCopyLeft() : freeCopy(key));
    sessionStorage.setItem(LAST_KEY, copy?.key ?? this.key);
    return copy;
  }

  others(): Promise<RecoveryCopy[]> {
    return this.inTurn(async () => (await allCopies()).filter(({ key }) => key !== this.key));
  }

  take(key: string): Promise<string | null> {
    return this.inTurn(async () => {
      let spare = await lock(key);
      try {
        const text = spare && (await get<string>(key, store));
        if (!text) return null;
        sessionStorage.setItem(LAST_KEY, key);
        this.key = key;
        [this.release, spare] = [spare, this.release];
        return text;
      } finally {
        spare?.();
      }
    });
  }

  async discard(key: string): Promise<void> {
    const release = await lock(key);
    if (release) await del(key, store).finally(release);
  }

  /** A write that is being tried again must not land on top of a later one. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(work, work);
    this.last = result;
    return result;
  }
}
