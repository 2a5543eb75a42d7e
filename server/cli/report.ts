import { basename, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { languages } from '../engine/results.ts';
import { OperatorError } from '../platform/operator-error.ts';
import { type ReportDetail, reportDetails } from '../reports/content/data.ts';
import { say } from '../reports/content/words.ts';
import { reportOfFile } from '../reports/from-file.ts';
import { writeReport } from '../reports/task.ts';
import { addTableOptions, type TableOptions } from './table-options.ts';
import { loadProject } from './check.ts';
import { writing } from './writing.ts';

const EXIT = { written: 0, badInput: 2 } as const;

interface Options extends TableOptions {
  out: string;
  detail: ReportDetail;
}

async function report(file: string, options: Options): Promise<number> {
  const { out, detail, language, members = [], forces = [] } = options;
  const inputs = [file, ...[...members, ...forces].map(({ path }) => path)];
  if (inputs.some((input) => resolve(input) === resolve(out))) {
    throw new OperatorError(`--out would replace the input ${out}`, EXIT.badInput);
  }
  const project = await loadProject(file, options);
  if (!project) return EXIT.badInput;
  const verified = await writing(out, async () => {
    const content = reportOfFile(project, { file: basename(file), language, detail, asOf: new Date() });
    return [await writeReport.run(content), content.members];
  });
  const counts = (['pass', 'fail', 'incomplete'] as const).map((status) => {
    const { length } = verified.filter(
      ({ verification, building }) => !building && verification?.status === status,
    );
    return `${say(language, `status.${status}`)}: ${length}`;
  });
  const own = verified.find(({ building }) => building)?.verification;
  if (own) counts.push(`${say(language, 'fact.building')}: ${say(language, `status.${own.status}`)}`);
  process.stdout.write(`${out}\n${counts.join(' · ')}\n${say(language, 'nothing-approved')}\n`);
  return EXIT.written;
}

export function reportCommand(): Command {
  const command = new Command('report')
    .description(
      'write the calculation report of a project file, with no server (exit 0: written; 2: bad input)',
    )
    .argument('<file>', 'a project file')
    .requiredOption('--out <file>', 'where to write the PDF')
    .addOption(
      new Option('--detail <detail>', 'the opinion alone, with a page a member, or with every formula')
        .choices(reportDetails)
        .default('standard'),
    )
    .addOption(new Option('--language <language>', 'language of the report').choices(languages).default('en'))
    .action(async (file: string, options: Options) => {
      process.exitCode = await report(file, options);
    });
  return addTableOptions(command);
}
