import { Command, Option } from 'commander';
import {
  ENGINE_VERSION,
  formatNumber,
  type Language,
  languages,
  render,
  type Table,
  text,
} from '../engine/results.ts';
import {
  analyseInput,
  buildingInputOf,
  compareForces,
  comparisonTable,
  foundationLoads,
  openAnalysis,
  type OpenAnalysis,
  type Placements,
  resolveBuilding,
  thresholdOf,
  verifyInput,
} from '../engine/calculations.ts';
import { describeProblem, type Project } from '../engine/inputs.ts';
import { aligned } from './aligned.ts';
import { addTableOptions, type TableOptions } from './table-options.ts';
import { comparisonJson, verdictJson } from './check-json.ts';
import { resultTable } from './check-table.ts';
import { loadProject } from './check.ts';

const EXIT = { hasForces: 0, noForces: 1, badInput: 2 };

/** Most of a building's placements are of no use here, and are the larger part of its analysis. */
function placementsOf(analysis: OpenAnalysis, members: Project['members']): Placements {
  const names = new Set(members.map(({ name }) => name));
  return new Map(analysis.placements((name) => names.has(name)));
}

const hasForces = (member: Project['members'][number]): boolean =>
  'forces' in member && Boolean(member.forces?.length);

function analysisJson(project: Project, analysis: OpenAnalysis, language: Language): string {
  const { model, frame, cases, findings } = analysis;
  const { wind = [], stability = [], plumb = [], drifts = [], critical = null } = findings.behaviour ?? {};
  const placements = placementsOf(analysis, project.members.filter(hasForces));
  const [faults, gaps] = [analysis.faults, analysis.gaps].map((list) =>
    list.map((each) => ({ ...each, cause: render(each.cause, language) })),
  );
  return `${JSON.stringify({
    engineVersion: ENGINE_VERSION,
    model,
    faults,
    gaps,
    cases: cases(),
    wind,
    stability,
    criticalFactor: critical?.factor ?? null,
    outOfPlumb: plumb,
    drifts,
    building: verdictJson(verifyInput(resolveBuilding(project, findings)), language),
    members: analysis.geometries(),
    comparison: comparisonJson(compareForces(project, placements), language),
    frame: frame(),
  })}\n`;
}

function tableText({ title, columns, rows, note }: Table, language: Language): string {
  const header = columns.map(
    (column) => render(column.title, language) + (column.unit ? ` (${column.unit})` : ''),
  );
  const cells = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'number' ? formatNumber(cell, language) : cell ? render(cell, language) : '',
    ),
  );
  return [
    '',
    render(title, language),
    ...aligned([header, ...cells]),
    ...(note ? [render(note, language)] : []),
    '',
  ].join('\n');
}

function analysisText(project: Project, analysis: OpenAnalysis, language: Language): string {
  const input = resolveBuilding(project, analysis.findings);
  const placements = placementsOf(
    analysis,
    project.members.filter((each) => each.kind === 'column' || hasForces(each)),
  );
  const flagged = compareForces(project, placements).filter(({ flag }) => flag);
  const tables = [
    ...analyseInput(input).tables,
    ...(analysis.faults.length > 0 ? [] : [foundationLoads(project, placements)]),
    ...(flagged.length > 0 ? [comparisonTable(flagged, thresholdOf(project))] : []),
  ];
  const checks = resultTable(
    { combinations: [], members: [], building: verifyInput(input) },
    { language, all: true },
  );
  return checks + tables.map((table) => tableText(table, language)).join('');
}

async function analyse(file: string, options: TableOptions & { json?: boolean }): Promise<number> {
  const { language, json } = options;
  const project = await loadProject(file, options);
  if (!project) return EXIT.badInput;
  const input = buildingInputOf(project);
  if (!input) {
    console.error(
      `${file}: ${describeProblem({ path: ['building'], cause: text('building.input.to-analyse') }, language)}`,
    );
    return EXIT.badInput;
  }
  const analysis = openAnalysis(input);
  process.stdout.write((json ? analysisJson : analysisText)(project, analysis, language));
  for (const { cause } of json ? [...analysis.faults, ...analysis.gaps] : [])
    console.error(`${file}: ${render(cause, language)}`);
  return analysis.faults.length > 0 ? EXIT.noForces : EXIT.hasForces;
}

export function analyseCommand(): Command {
  const command = new Command('analyse')
    .description(
      'analyse the building of a project file (exit 0: it has forces; 1: it has a fault, and none; 2: bad input)',
    )
    .argument('<file>', 'a project file')
    .option('--json', 'print forces, displacements, reactions, wind and stability as JSON')
    .addOption(
      new Option('--language <language>', 'language of the messages').choices(languages).default('en'),
    )
    .action(async (file: string, options: TableOptions) => {
      process.exitCode = await analyse(file, options);
    });
  return addTableOptions(command);
}
