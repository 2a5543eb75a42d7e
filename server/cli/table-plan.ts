import { stringify } from 'csv-stringify/sync';
import type { Project } from '../engine/inputs.ts';
import type { Language } from '../engine/results.ts';
import { exchangeLimits } from '../exchange/limits.ts';
import { labelOf } from '../exchange/creating/grid-wording.ts';
import { located, Unreadable } from '../exchange/findings.ts';
import type { ImportPlan } from '../exchange/plan.ts';
import { refuseOverload } from '../exchange/overload.ts';
import { planTask } from '../exchange/plan-task.ts';
import { SHEET_SEPARATOR } from '../exchange/reading/sheets.ts';
import { extended } from '../exchange/reading/target.ts';
import { openSheets } from '../exchange/tables/open.ts';
import { firstRows } from '../exchange/tables/sheet.ts';
import { groupText } from '../exchange/reading/details.ts';
import { text } from '../exchange/texts/catalogue.ts';
import { Threads } from '../platform/threads/pool.ts';
import { printFinding, readBytes } from './check-files.ts';
import { readSource } from './import-model.ts';
import type { TableFile, TableOptions } from './table-options.ts';

/** The flag names a file, and the answer is its table. */
async function readDetails(path: string): Promise<string> {
  try {
    const [sheet] = openSheets(await readBytes(path, exchangeLimits.detailsBytes)).sheets;
    const rows = sheet ? firstRows(sheet, exchangeLimits.rows) : [];
    return stringify(
      rows.map(({ cells }) => cells),
      { delimiter: '\t' },
    );
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new Unreadable(text('details.in-group', { group: path, cause: located(error.finding) }));
  }
}

function printGrids(path: string, { grids }: ImportPlan, language: Language): void {
  for (const { group, names, count, missing } of grids.flatMap(({ rows }) => rows)) {
    if (missing.length === 0) continue;
    const listed = [...names, ...(count > names.length ? ['…'] : [])].join(', ');
    const params = {
      group: groupText(group),
      fields: missing.map((field) => labelOf(field, language)).join(', '),
    };
    const cause =
      names.length > 0
        ? text('details.lacks', { ...params, names: listed })
        : text('details.lacks-action', { group });
    printFinding(path, { severity: 'question', cause }, language);
  }
}

/** Kept for the next table. An idle thread does not keep the process alive. */
let threads: Threads | undefined;

/** Reads in a thread, under the server's limits of time and memory, and prints what it finds. */
export async function planOf(
  project: Project,
  { path, sheets }: TableFile,
  options: TableOptions,
): Promise<ImportPlan> {
  const { format, name, members, ...basis } = project;
  const bytes = await readSource(path);
  const answers = {
    ...options,
    sheet: sheets.length > 0 ? sheets.join(SHEET_SEPARATOR) : options.sheet,
    details: options.details && (await readDetails(options.details)),
  };
  const input = {
    bytes,
    target: { basis, members },
    options: { answers, mapping: options.column ?? {}, guessesExposure: options.guessesExposure },
  };
  const plan = await (threads ??= new Threads(1))
    .run(planTask, input, { timeoutMs: exchangeLimits.readingMs })
    .catch(refuseOverload);
  for (const finding of plan.findings) printFinding(path, finding, options.language);
  printGrids(path, plan, options.language);
  return plan;
}

export function withPlan({ format, name, members, ...basis }: Project, plan: ImportPlan): Project {
  const next = extended({ basis, members }, plan);
  const { building, removed } = plan.model ?? {};
  const gone = new Set(removed);
  const kept = next.members.filter((member) => !gone.has(member.name));
  return { format, name, ...next.basis, ...(building && { building }), members: kept };
}

/** Undefined if the table cannot be used. */
export async function withTable(
  project: Project,
  table: TableFile,
  options: TableOptions,
): Promise<Project | undefined> {
  const plan = await planOf(project, table, options);
  return plan.isReady ? withPlan(project, plan) : undefined;
}
