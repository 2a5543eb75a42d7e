import { type Command, InvalidArgumentError, Option } from 'commander';
import { stringify } from 'csv-stringify/sync';
import type { Project } from '../engine/inputs.ts';
import type { Language } from '../engine/results.ts';
import { exchangeLimits } from '../exchange/limits.ts';
import { labelOf } from '../exchange/creating/grid-wording.ts';
import { located, Unreadable } from '../exchange/findings.ts';
import type { ImportPlan } from '../exchange/plan.ts';
import { refuseOverload } from '../exchange/overload.ts';
import { planTask } from '../exchange/plan-task.ts';
import { fields, isField } from '../exchange/reading/fields.ts';
import {
  type Answers,
  flagOf,
  type Mapping,
  optionChoices,
  type OptionName,
} from '../exchange/reading/options.ts';
import { SHEET_SEPARATOR } from '../exchange/reading/sheets.ts';
import { extended } from '../exchange/reading/target.ts';
import { openSheets } from '../exchange/tables/open.ts';
import { firstRows } from '../exchange/tables/sheet.ts';
import { groupText } from '../exchange/reading/details.ts';
import { text } from '../exchange/texts/catalogue.ts';
import { Threads } from '../platform/threads/pool.ts';
import { printFinding, readBytes } from './check-files.ts';
import { readSource } from './import-model.ts';

export interface TableFile {
  path: string;
  sheets: string[];
}

export interface TableOptions extends Answers {
  members?: TableFile[];
  forces?: TableFile[];
  column?: Mapping;
  language: Language;
  guessesExposure?: boolean;
}

const DESCRIPTIONS: Record<OptionName, string> = {
  sheet: 'a sheet of the workbook before it, or * for all; may be repeated',
  encoding: 'of a table that is not in UTF-8, UTF-16 or Windows-1252',
  storey: 'read only the rows of this storey',
  decimal: 'the decimal mark, where the numbers do not show it',
  forceUnit: 'where the table states none',
  momentUnit: 'where the table states none',
  lengthUnit: 'of stations and lengths, where the table states none',
  sectionUnit: 'of section sizes, covers and spacings, where the table states none',
  barUnit: 'of bar diameters, where the table states none',
  compression: 'the sign of compression in the table',
  axes: 'the local axes of headings such as Fx, Vz and My',
  sagging: "the sign of a beam's sagging moment in the table",
  reverse: 'fields whose sign to reverse, such as mx,t',
  shearMismatch: 'use shears that are not the slope of their moments',
  startNode: 'which node of a bar is its base or left end',
  emptyNames: 'take an empty member or storey from the row above, as in merged cells',
  unknownMembers: 'leave out the rows of members that the project lacks, or create them',
  unknownLoadCases: 'leave their rows out, add them as combinations, or create each with its action',
  groups: 'which new members are asked about together',
  details: 'a table that fills in the new members and load cases',
  serviceCases: 'the combination of added load cases whose names say only that they are for service',
  missingLoadCases: 'what becomes of stored forces that the table leaves out',
  repeatedRows: 'verify each repeat of a design case as a case of its own',
  envelopeRows: 'leave Max and Min rows out, or verify every pairing of their values',
  partialStations: 'use stations that do not cover the member',
  varyingAxial: 'take the largest N along a column',
  spanMoments: 'turn moments between the ends of a column into transverse loads',
  beamLoads: "remove a beam's own loads where the table gives their forces",
  fck: 'in MPa, of the members of a model that gives none',
  leftOut: 'accept what a model leaves out or assumes',
  unreadColumns: 'go on without columns that look like forces and are not mapped',
  unfactoredCases:
    "take a table's unfactored forces as they are, in load cases that the project calls design",
  teamEdits: "keep the team's edits where a model's revision changes the same, or replace all of them",
};

/** These flags may be repeated. */
const SEPARATORS: Partial<Record<OptionName, string>> = { sheet: SHEET_SEPARATOR, reverse: ',' };

function collectColumn(value: string, earlier: Mapping = {}): Mapping {
  const [field = '', ...heading] = value.split('=');
  if (!isField(field) || heading.length === 0) {
    throw new InvalidArgumentError(`Write FIELD=HEADING, where FIELD is one of ${fields.join(', ')}.`);
  }
  return { ...earlier, [field]: heading.join('=') || null };
}

/** The flags that answer a table's questions. */
export function addAnswerOptions(command: Command): Command {
  command.option(
    '--column <field=heading>',
    'read a column as a field; @C is a column letter, and none means zero',
    collectColumn,
  );
  for (const [name, description] of Object.entries(DESCRIPTIONS) as [OptionName, string][]) {
    const choices = optionChoices[name];
    const option = new Option(`${flagOf(name)} <${choices.length > 0 ? 'choice' : 'name'}>`, description);
    const separator = SEPARATORS[name];
    if (separator)
      option.argParser((value, earlier?: string) => (earlier ? earlier + separator + value : value));
    command.addOption(choices.length > 0 ? option.choices(choices) : option);
  }
  return command;
}

/** A sheet goes with the table before it, or with the one after if the first sheet leads. A lone one serves all. */
function pairSheets(given: (TableFile | string)[]): void {
  if (given.filter((each) => typeof each === 'string').length < 2) return;
  const sheetLeads = typeof given[0] === 'string';
  let table: TableFile | undefined;
  for (const each of sheetLeads ? given.toReversed() : given) {
    if (typeof each === 'string')
      (table ?? given.findLast((other) => typeof other !== 'string'))?.sheets.push(each);
    else table = each;
  }
}

export function addTableOptions(command: Command): Command {
  const given: (TableFile | string)[] = [];
  const collect = (path: string, earlier: TableFile[] = []): TableFile[] => {
    const table = { path, sheets: [] };
    given.push(table);
    return [...earlier, table];
  };
  command
    .optionsGroup('Tables (CSV, TSV, xlsx or SAP2000 text):')
    .option('--forces <table>', 'take forces from a table; may be repeated', collect)
    .option('--members <table>', 'add or change members from a schedule, before the forces', collect)
    .on('option:sheet', (sheet: string) => given.push(sheet))
    .hook('preAction', () => pairSheets(given));
  return addAnswerOptions(command);
}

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
