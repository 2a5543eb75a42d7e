import { access, rename, writeFile } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { Command, Option } from 'commander';
import {
  type Edition,
  edition,
  exposureClass,
  type ExposureClass,
  FORMAT,
  inputLimits,
  parseProject,
  type Project,
} from '../engine/inputs.ts';
import { languages } from '../engine/results.ts';
import { detailsTable } from '../exchange/creating/grid-wording.ts';
import { projectFileText } from '../exchange/exports/project-file.ts';
import { Unreadable } from '../exchange/findings.ts';
import { writeTable } from '../exchange/tables/write.ts';
import { render, text } from '../exchange/texts/catalogue.ts';
import { readProject, reportBadInput } from './check-files.ts';
import { addAnswerOptions, type TableOptions } from './table-options.ts';
import { planOf, withPlan } from './table-plan.ts';
import { describeModel } from './import-model.ts';

const EXIT = { written: 0, badInput: 2 };

interface ImportOptions extends TableOptions {
  out: string;
  into?: string;
  overwrite?: boolean;
  ask?: string;
  exposureClass?: ExposureClass;
  edition?: Edition;
}

/** Whole or not at all, and never over a file that the user did not offer. */
async function save(file: string, content: string | Uint8Array, mayReplace: boolean): Promise<void> {
  const exists = await access(file).then(
    () => true,
    () => false,
  );
  if (exists && !mayReplace) throw new Unreadable(text('file.exists'));
  try {
    const draft = `${file}.${process.pid}.tmp`;
    await writeFile(draft, content);
    await rename(draft, file);
  } catch (error) {
    throw new Unreadable(text('file.cannot-write', { code: (error as NodeJS.ErrnoException).code ?? '' }));
  }
}

async function startingProject(model: string, options: ImportOptions): Promise<Project> {
  if (options.into !== undefined) return readProject(options.into, options.language);
  const name = parse(resolve(model)).name.slice(0, inputLimits.nameLength).trim() || 'Estribo';
  // With no class a table is still read, so that every question is asked at once. A model's account tells the guess.
  return parseProject({
    format: FORMAT,
    name,
    edition: options.edition,
    exposureClass: options.exposureClass ?? 'II',
  });
}

async function importModel(model: string, options: ImportOptions): Promise<number> {
  const { out, into, ask, language, overwrite = false } = options;
  let file = into ?? model;
  try {
    const project = await startingProject(model, options);
    file = model;
    const guessesExposure = into === undefined && options.exposureClass === undefined;
    const plan = await planOf(
      project,
      { path: model, sheets: [] },
      { unknownMembers: 'create', guessesExposure, ...options },
    );
    const lacksClass = guessesExposure && !plan.layout.endsWith('-model');
    const isUnreadable = plan.findings.some(({ severity }) => severity === 'problem');
    if (lacksClass && !isUnreadable)
      console.error(`${model}: ${render(text('import.which-exposure'), language)}`);
    if (!plan.isReady && ask !== undefined && plan.grids.length > 0) {
      const format = ask.toLowerCase().endsWith('.xlsx') ? 'xlsx' : 'csv';
      await save(
        (file = ask),
        await writeTable(detailsTable(plan.grids, language), format, language),
        overwrite,
      );
    }
    if (!plan.isReady || lacksClass) return EXIT.badInput;
    const { name, members, ...basis } = withPlan(project, plan);
    const mayReplace = overwrite || (into !== undefined && resolve(into) === resolve(out));
    await save((file = out), projectFileText(name, basis, members), mayReplace);
    if (plan.model) process.stdout.write(describeModel(plan.model, options));
    const added = members.length - project.members.length + (plan.model?.removed.length ?? 0);
    const counts = { added, changed: plan.members.length - added, loadCases: plan.newLoadCases.length };
    process.stdout.write(`${out}: ${render(text('import.written', counts), language)}\n`);
    return EXIT.written;
  } catch (error) {
    reportBadInput(file, error, language);
    return EXIT.badInput;
  }
}

export function importCommand(): Command {
  const command = new Command('import')
    .description(
      'make a project file from a whole model, or from a table of forces or of members (exit 0: written; 2: bad input or a question)',
    )
    .argument(
      '<model>',
      'a TQS folder or its zip, ETABS text, IFC, or a table: CSV, TSV, xlsx or SAP2000 text',
    )
    .requiredOption('--out <file>', 'the project file to write')
    .option('--into <file>', 'a project file to add to, in place of an empty one')
    .option('--overwrite', 'replace files that exist')
    .option('--ask <file>', 'write what is missing as a CSV or xlsx grid, to fill in and give as --details')
    .addOption(
      new Option('--exposure-class <class>', 'of a new project')
        .choices(exposureClass.options)
        .conflicts('into'),
    )
    .addOption(
      new Option('--edition <year>', 'of NBR 6118, for a new project')
        .choices(edition.options)
        .conflicts('into'),
    )
    .addOption(
      new Option('--language <language>', 'language of the messages').choices(languages).default('en'),
    )
    .action(async (model: string, options: ImportOptions) => {
      process.exitCode = await importModel(model, options);
    });
  return addAnswerOptions(command.optionsGroup('Answers:'));
}
