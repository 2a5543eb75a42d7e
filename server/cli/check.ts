import { Command, Option } from 'commander';
import type { Project } from '../engine/inputs.ts';
import { languages } from '../engine/results.ts';
import { verifyProject } from '../engine/calculations.ts';
import { readProject, reportBadInput } from './check-files.ts';
import { addTableOptions, type TableOptions } from './table-options.ts';
import { resultJson } from './check-json.ts';
import { resultTable } from './check-table.ts';

const EXIT = { allPass: 0, notAllPass: 1, badInput: 2 };

interface CheckOptions extends TableOptions {
  json?: boolean;
  all?: boolean;
}

/** Prints why, and returns undefined, if an input is bad. */
export async function loadProject(projectFile: string, options: TableOptions): Promise<Project | undefined> {
  const { language, members = [], forces = [] } = options;
  let file = projectFile;
  try {
    let project: Project | undefined = await readProject(file, language);
    for (const table of [...members, ...forces]) {
      file = table.path;
      // Loaded only here, since the readers take longer to load than a small project to verify.
      const { withTable } = await import('./table-plan.ts');
      project &&= await withTable(project, table, options);
    }
    return project;
  } catch (error) {
    reportBadInput(file, error, language);
    return undefined;
  }
}

async function check(file: string, options: CheckOptions): Promise<number> {
  const project = await loadProject(file, options);
  if (!project) return EXIT.badInput;
  const result = verifyProject(project);
  process.stdout.write(options.json ? resultJson(result, options.language) : resultTable(result, options));
  const verdicts = [...result.members, ...(result.building ? [result.building] : [])];
  return verdicts.every(({ status }) => status === 'pass') ? EXIT.allPass : EXIT.notAllPass;
}

export function checkCommand(): Command {
  const command = new Command('check')
    .description(
      'analyse and verify a project file with no database (exit 0: all pass; 1: not all pass; 2: bad input)',
    )
    .argument('<file>', 'a project file')
    .option('--json', 'print combinations, checks and steps as JSON')
    .option('--all', 'list every check, not only those that need attention')
    .addOption(
      new Option('--language <language>', 'language of the messages').choices(languages).default('en'),
    )
    .action(async (file: string, options: CheckOptions) => {
      process.exitCode = await check(file, options);
    });
  return addTableOptions(command);
}
