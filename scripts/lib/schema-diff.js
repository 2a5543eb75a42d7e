import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as engine from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

// Prisma's CLI downloads a native schema engine. Its WebAssembly build comes from npm, and needs two adjustments.

const INTERNAL_CHAR_TYPE = 18;
const TEXT_TYPE = 25;
/** Hand-written SQL makes them. Prisma would drop a table of the same name before that SQL could move its rows. */
const VIEWS = ['public.checks'];

function loadEngine() {
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const bindings = fileURLToPath(import.meta.resolve('@prisma/schema-engine-wasm/schema_engine_bg'));
  const module = new WebAssembly.Module(readFileSync(bindings.replace(/\.js$/, '.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': engine });
  engine.__wbg_set_wasm(exports);
  exports.__wbindgen_start();
}

loadEngine();

/** The adapter refuses the "char" columns of the catalogue, so they are presented as text. */
class CataloguePool extends pg.Pool {
  async query(...parameters) {
    const result = await super.query(...parameters);
    for (const field of result.fields ?? []) {
      if (field.dataTypeID === INTERNAL_CHAR_TYPE) field.dataTypeID = TEXT_TYPE;
    }
    return result;
  }
}

/** The engine, in turn, wants one of those columns as a character. */
class CatalogueAdapter extends PrismaPg {
  async connect() {
    const adapter = await super.connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (query) => {
      const result = await queryRaw(query);
      const column = result.columnNames.indexOf('constraint_type');
      if (column >= 0) result.columnTypes[column] = ColumnTypeEnum.Character;
      return result;
    };
    return adapter;
  }
}

/** The SQL that takes the database at `url` to the Prisma schema in `folder`. Empty when they agree. */
export async function schemaDiff(url, folder) {
  const files = readdirSync(folder)
    .sort()
    .map((name) => ({ path: name, content: readFileSync(path.join(folder, name), 'utf8') }));
  const pool = new CataloguePool({ connectionString: url });
  try {
    const schemaEngine = await engine.SchemaEngine.new(
      { datamodels: files.map((file) => [file.path, file.content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(new CatalogueAdapter(pool)),
    );
    const { exitCode, stdout } = await schemaEngine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: VIEWS, externalEnums: [] },
    });
    return exitCode === 0 ? '' : stdout;
  } finally {
    await pool.end();
  }
}
