import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { drawingFile, type DrawingFormat, drawingFormats, fileNamer } from '../drawings/files.ts';
import { formatNumber, languages } from '../engine/results.ts';
import {
  analyseBuilding,
  buildingInputOf,
  drawInput,
  placementsIn,
  verifyInput,
} from '../engine/calculations.ts';
import { kindOf, resolveMember } from '../engine/inputs.ts';
import { codeOf, OperatorError } from '../platform/operator-error.ts';
import { addTableOptions, type TableOptions } from './table-options.ts';
import { loadProject } from './check.ts';
import { writing } from './writing.ts';

const EXIT = { allDrawn: 0, notAllDrawn: 1, badInput: 2 } as const;

interface DrawOptions extends TableOptions {
  out: string;
  format?: DrawingFormat;
}

async function save(folder: string, name: string, bytes: Uint8Array): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
  } catch (error) {
    throw new OperatorError(`--out: cannot make the folder ${folder} (${codeOf(error)})`, EXIT.badInput);
  }
  await writing(join(folder, name), () => Promise.resolve([bytes, undefined]));
}

async function draw(file: string, options: DrawOptions): Promise<number> {
  const { language, out, format } = options;
  const project = await loadProject(file, options);
  if (!project) return EXIT.badInput;
  const members = project.members.filter((member) => kindOf(member).draw);
  if (members.length === 0)
    throw new OperatorError(`${file} has no beam, column or slab to draw`, EXIT.notAllDrawn);
  const model = buildingInputOf(project);
  const placements = placementsIn(model && analyseBuilding(model));
  const fileNameOf = fileNamer();
  let exit: number = EXIT.allDrawn;
  for (const member of members) {
    const input = resolveMember(project, member, placements.get(member.name));
    const { status } = verifyInput(input);
    const block = { project: project.name, storey: member.storey, result: status, approval: 'none' } as const;
    const drawing = drawInput(input, { ...block, language });
    const stem = fileNameOf(member.name);
    if (!drawing) {
      console.error(`${stem}: not drawn, since its shape or its supports are not known. See estribo check.`);
      exit = EXIT.notAllDrawn;
      continue;
    }
    for (const each of format ? [format] : drawingFormats)
      await save(out, `${stem}.${each}`, await drawingFile(drawing, each, language));
    process.stdout.write(
      `${stem}\t${formatNumber(Number(drawing.massKg.toFixed(2)), language)} kg\t${status}\n`,
    );
  }
  return exit;
}

export function drawCommand(): Command {
  const command = new Command('draw')
    .description(
      'draw the reinforcement of each beam, column and slab (exit 0: all drawn; 1: not all; 2: bad input)',
    )
    .argument('<file>', 'a project file')
    .requiredOption('--out <folder>', 'where to write a PDF and a DXF for each member')
    .addOption(new Option('--format <format>', 'write only this one').choices(drawingFormats))
    .addOption(
      new Option('--language <language>', 'language of the drawings').choices(languages).default('en'),
    )
    .action(async (file: string, options: DrawOptions) => {
      process.exitCode = await draw(file, options);
    });
  return addTableOptions(command);
}
