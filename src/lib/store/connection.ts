import { Database, DATABASE_NAME } from './database';

/** In milliseconds. Some browsers never answer, and the lesson must not wait for ever. */
const PATIENCE = 15_000;
/** Dexie's version 3 is IndexedDB's 30. */
const NATIVE_STEP = 10;

/** IndexedDB's own number, or 0 if there is no database. It changes nothing. */
function storedVersion(name: string): Promise<number> {
  return new Promise((resolve, reject) => {
    if (!globalThis.indexedDB) throw new DOMException('IndexedDB is missing', 'NotAllowedError');
    const request = indexedDB.open(name);
    request.onupgradeneeded = () => {
      resolve(0);
      request.transaction?.abort();
    };
    request.onsuccess = () => {
      resolve(request.result.version);
      request.result.close();
    };
    request.onerror = (event) => {
      event.preventDefault();
      reject(request.error);
    };
  });
}

async function openUnlessNewer(name: string): Promise<Database> {
  const version = Math.floor((await storedVersion(name)) / NATIVE_STEP);
  const database = new Database(name, { autoOpen: false, indexedDB, IDBKeyRange });
  // Left to itself, Dexie would open a newer database and add the tables that it misses.
  if (version > database.verno)
    throw new DOMException(`The database has version ${version}`, 'VersionError');
  await database.open();
  return database;
}

/** The database, opened anew whenever it has been closed. */
export class Connection {
  private database: Database | undefined;

  constructor(private readonly name = DATABASE_NAME) {}

  async open(): Promise<Database> {
    if (this.database?.isOpen()) return this.database;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<never>((_, reject) => {
      const error = new DOMException('The database does not answer', 'TimeoutError');
      timer = setTimeout(() => reject(error), PATIENCE);
    });
    try {
      return (this.database = await Promise.race([openUnlessNewer(this.name), silence]));
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.database?.close();
  }
}
