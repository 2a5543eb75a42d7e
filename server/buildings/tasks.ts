import type { MessagePort } from 'node:worker_threads';
import { type Language, render } from '../engine/results.ts';
import {
  analyseInput,
  type BuildingAnalysis,
  buildingInputOf,
  compareForces,
  type Comparison,
  comparisonTable,
  openAnalysis,
  resolveBuilding,
  thresholdOf,
} from '../engine/calculations.ts';
import type { Member, ProjectBasis } from '../engine/inputs.ts';
import { renderTable } from '../analysis/render.ts';
import { parseBatches } from '../exchange/files/batches.ts';
import { batchesOf } from '../members/batches.ts';
import { placementHasher } from '../members/building-hashes.ts';
import { hashOf } from '../members/hash.ts';
import { BUILDING, pack, packJson, type PackedPlacement, unpackPlacements } from '../members/packed.ts';
import { threadTask } from '../platform/threads/task.ts';

export type Summary = Pick<BuildingAnalysis, 'model' | 'faults' | 'gaps' | 'findings'>;

export const caseParts = ['storeys', 'reactions', 'displacementsMm', 'columns', 'beams'] as const;
export type CasePart = (typeof caseParts)[number];

type Packed = ReturnType<typeof pack>;

export type HashedPlacement = PackedPlacement & { hash: string };

export interface PackedAnalysis {
  summary: Summary;
  frame: Packed;
  cases: ({ position: number; loadCase: string; stiffness: string } & Record<CasePart, Packed>)[];
  placements: HashedPlacement[];
}

interface Source {
  basis: ProjectBasis;
  /** JSON arrays of definitions. */
  batches: string[];
}

interface Request extends Source {
  /** Members that people are waiting for. Their placements are sent through the port as soon as it is solved. */
  first?: { names: string[]; port: MessagePort };
}

/** Packing a few at a time keeps the forces of only those in memory. */
const PLACED_AT_ONCE = 250;

function analyse({ basis, batches, first }: Request): PackedAnalysis {
  const members = new Map(parseBatches<Member>(batches).map((member) => [member.name, member]));
  const input = buildingInputOf({ ...basis, members: [...members.values()] })!;
  const analysis = openAnalysis(input);
  const { model, faults, gaps, findings } = analysis;
  const hash = placementHasher(basis);

  function placed(names: string[]): HashedPlacement[] {
    const wanted = new Set(names);
    return analysis
      .placements((name) => wanted.has(name))
      .map(([name, placement]) => {
        const json = JSON.stringify(placement);
        return { name, hash: hash(members.get(name)!, placement, json), data: packJson(json) };
      });
  }

  first?.port.postMessage(placed(first.names));
  const levels = new Map(input.building.storeys.map(({ name }, index) => [name, index]));
  const upwards = [...input.columns, ...input.beams, ...input.slabs]
    .sort((a, b) => levels.get(a.storey)! - levels.get(b.storey)!)
    .map(({ name }) => name);
  const own = {
    name: BUILDING.name,
    hash: hashOf([basis.edition, input.usualBuilding, input.loadCases, input.combinations, findings]),
    data: pack(findings),
  };
  return {
    summary: { model, faults, gaps, findings },
    placements: [own, ...batchesOf(upwards, PLACED_AT_ONCE).flatMap(placed)],
    frame: pack(analysis.frame()),
    cases: analysis.cases().map((each, position) => ({
      position,
      loadCase: each.loadCase,
      stiffness: each.stiffness,
      ...(Object.fromEntries(caseParts.map((part) => [part, pack(each[part])])) as Record<CasePart, Packed>),
    })),
  };
}

export const analyseTask = threadTask(import.meta.url, 'analyseTask', analyse);

export const tablesTask = threadTask(
  import.meta.url,
  'tablesTask',
  ({ basis, findings, language }: Pick<Summary, 'findings'> & { basis: ProjectBasis; language: Language }) =>
    analyseInput(resolveBuilding(basis, findings)).tables.map((table) => renderTable(table, language)),
);

export interface ComparisonOptions {
  flaggedOnly: boolean;
  first: number;
  offset: number;
  language: Language;
}

export interface ForceComparison {
  thresholdPercent: number;
  totalCount: number;
  flaggedCount: number;
  rows: (Omit<Comparison, 'effect'> & { effect: string })[];
  table: ReturnType<typeof renderTable>;
}

function compare(request: Source & ComparisonOptions & { placements: PackedPlacement[] }): ForceComparison {
  const { basis, batches, placements, flaggedOnly, first, offset, language } = request;
  const all = compareForces(
    { ...basis, members: parseBatches<Member>(batches) },
    unpackPlacements(placements),
  );
  const flagged = all.filter(({ flag }) => flag);
  const rows = (flaggedOnly ? flagged : all).slice(offset, offset + first);
  return {
    thresholdPercent: thresholdOf(basis),
    totalCount: all.length,
    flaggedCount: flagged.length,
    rows: rows.map((row) => ({ ...row, effect: render(row.effect, language) })),
    table: renderTable(comparisonTable(rows, thresholdOf(basis)), language),
  };
}

export const compareTask = threadTask(import.meta.url, 'compareTask', compare);
