/** One table of Yjs updates. A document is the merge of its rows, so instances never overwrite each other. */
export interface Database {
  read(document: string): Promise<{ id: string; data: Uint8Array }[]>;
  /** Adds rows and removes others, all or nothing, and resolves once that is on disk. */
  write(rows: { document: string; data: Uint8Array }[], remove?: string[]): Promise<void>;
  close(): Promise<void>;
}

async function openSqlite(file: string): Promise<Database> {
  const { default: Sqlite } = await import('libsql');
  const db = new Sqlite(file);
  db.exec('pragma busy_timeout = 10000');
  // Two instances that switch a new file at once would deadlock, so SQLite fails one of them without waiting.
  for (let tries = 1; ; tries++) {
    try {
      db.exec('pragma journal_mode = wal');
      break;
    } catch (error) {
      if (tries === 100 || !/locked/.test((error as Error).message)) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50 * Math.random()));
    }
  }
  db.exec(`
    pragma synchronous = full;
    create table if not exists annette_updates_v1
      (id integer primary key autoincrement, document text not null, data blob not null);
    create index if not exists annette_updates_v1_document on annette_updates_v1 (document);
  `);
  const write = db.transaction((...[rows, remove = []]: Parameters<Database['write']>) => {
    const insert = db.prepare('insert into annette_updates_v1 (document, data) values (?, ?)');
    for (const { document, data } of rows) insert.run([document, Buffer.from(data)]);
    if (remove.length)
      db.prepare('delete from annette_updates_v1 where id in (select value from json_each(?))').run([
        `[${remove}]`,
      ]);
  });
  return {
    async read(document) {
      const rows = db
        .prepare('select id, data from annette_updates_v1 where document = ? order by id')
        .all([document]);
      return (rows as { id: number; data: ArrayBuffer }[]).map(({ id, data }) => ({
        id: `${id}`,
        data: new Uint8Array(data),
      }));
    },
    write: async (rows, remove) => write.immediate(rows, remove),
    close: async () => void db.close(),
  };
}

async function openPostgres(connectionString: string): Promise<Database> {
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({ connectionString });
  pool.on('error', (error) => console.error(`Lost an idle database connection: ${error.message}`));
  // The lock lets instances start at the same moment.
  await pool.query(`
    select pg_advisory_xact_lock(hashtext('annette_updates_v1'));
    create table if not exists annette_updates_v1
      (id bigint generated always as identity primary key, document text not null, data bytea not null);
    create index if not exists annette_updates_v1_document on annette_updates_v1 (document);
  `);
  return {
    async read(document) {
      const query = 'select id, data from annette_updates_v1 where document = $1 order by id';
      return (await pool.query<{ id: string; data: Buffer }>(query, [document])).rows;
    },
    async write(rows, remove = []) {
      await pool.query(
        `with removed as (delete from annette_updates_v1 where id = any($3::bigint[]))
         insert into annette_updates_v1 (document, data) select * from unnest($1::text[], $2::bytea[])`,
        [rows.map(({ document }) => document), rows.map(({ data }) => Buffer.from(data)), remove],
      );
    },
    close: () => pool.end(),
  };
}

/** Opens a PostgreSQL URL, or else a SQLite file. */
export async function openDatabase(location: string): Promise<Database> {
  const postgres = /^postgres(ql)?:\/\//.test(location);
  if (!postgres && /^[a-z]+:\/\//i.test(location))
    throw new Error('The database must be the path of a SQLite file, or a postgres:// URL.');
  try {
    return await (postgres ? openPostgres(location) : openSqlite(location));
  } catch (cause) {
    const what = postgres ? 'the PostgreSQL database' : `the SQLite file ${location}`;
    throw new Error(`Cannot open ${what}: ${(cause as Error).message}`, { cause });
  }
}
