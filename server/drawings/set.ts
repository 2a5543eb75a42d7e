import { strToU8, Zip, ZipDeflate } from 'fflate';
import { drawInput } from '../engine/calculations.ts';
import { kindOf, type Member, type ProjectBasis, resolveMember } from '../engine/inputs.ts';
import type { Drawing, Language, TitleBlock } from '../engine/results.ts';
import { type PackedPlacement, unpack } from '../members/packed.ts';
import { threadTask } from '../platform/threads/task.ts';
import { drawingDxf } from './dxf.ts';
import { fileNamer } from './files.ts';
import { drawingsPdf } from './pdf.ts';

export const setFormats = ['pdf', 'zip'] as const;
export type SetFormat = (typeof setFormats)[number];

export type Standing = Pick<TitleBlock, 'revision' | 'result' | 'approval'>;

export interface DrawingSet {
  project: string;
  format: SetFormat;
  language: Language;
  basis: ProjectBasis;
  /** JSON arrays of definitions, in the order of the sheets. */
  batches: string[];
  /** By name. */
  standings: Map<string, Standing>;
  placements: PackedPlacement[];
}

const NOT_DRAWN = {
  en: ['Not drawn', 'These have no drawing, since their shape, loads or supports are not known'],
  pt: ['Não desenhados', 'Estes não têm desenho, pois sua forma, cargas ou apoios não são conhecidos'],
};

/** Adds to `undrawn` the names of those that should have a sheet and have none. */
function* drawingsOf(set: DrawingSet, undrawn: string[]): Generator<Drawing> {
  const { project, language, basis, batches, standings } = set;
  const placements = new Map(set.placements.map(({ name, data }) => [name, data]));
  for (const batch of batches) {
    for (const member of (JSON.parse(batch) as Member[]).filter((each) => kindOf(each).draw)) {
      const { name, storey } = member;
      const placement = placements.get(name);
      const input = resolveMember(basis, member, placement && unpack(placement));
      const drawing = drawInput(input, { ...standings.get(name)!, project, storey, language });
      if (drawing) yield drawing;
      else undrawn.push(name);
    }
  }
}

function zipOfDxf(drawings: Iterable<Drawing>, remarkName: string, remark: () => string): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  function add(name: string, bytes: Uint8Array): void {
    const file = new ZipDeflate(name, { level: 3 });
    zip.add(file);
    file.push(bytes, true);
  }
  const fileNameOf = fileNamer();
  for (const drawing of drawings) add(`${fileNameOf(drawing.title)}.dxf`, drawingDxf(drawing));
  if (remark()) add(`${remarkName}.txt`, strToU8(remark()));
  zip.end();
  return Buffer.concat(chunks);
}

export const plotSet = threadTask(
  import.meta.url,
  'plotSet',
  async (set: DrawingSet): Promise<Uint8Array> => {
    const undrawn: string[] = [];
    const drawings = drawingsOf(set, undrawn);
    const [name, why] = NOT_DRAWN[set.language];
    const remark = (): string => (undrawn.length > 0 ? `${why}: ${undrawn.join(', ')}.` : '');
    return set.format === 'pdf'
      ? drawingsPdf(set.project, drawings, set.language, remark)
      : zipOfDxf(drawings, name!, remark);
  },
);
