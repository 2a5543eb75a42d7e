import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Language } from '../engine/results.ts';
import { fields, isField } from '../exchange/reading/fields.ts';
import {
  type Answers,
  flagOf,
  type Mapping,
  optionChoices,
  type OptionName,
} from '../exchange/reading/options.ts';
import { SHEET_SEPARATOR } from '../exchange/reading/sheets.ts';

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
