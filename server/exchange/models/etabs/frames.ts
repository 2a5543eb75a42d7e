import { distance, grouped } from '../../../engine/geometry.ts';
import { text } from '../../texts/catalogue.ts';
import type { ModelBeam, ModelColumn } from '../model.ts';
import type { Pair } from '../plan-geometry.ts';
import type { Sections } from './sections.ts';
import type { Assigned, Corner, Source } from './source.ts';
import type { Supports } from './supports.ts';

/** How far a column may lean, or a member's end lie from its floor, and still be put straight. */
const UPRIGHT_M = 0.05;
export const DROPPED_M = 0.5;
/** The cardinal points on a section's upright axis, and those at its middle. */
const ON_AXIS = [2, 5, 8, 10, 11];
const CENTRED = [5, 10, 11];

export interface Parts {
  source: Source;
  sections: Sections;
  supports: Supports;
}

export interface Frames {
  members: (ModelColumn | ModelBeam)[];
  /** By label and storey. */
  beams: Map<string, ModelBeam>;
  /** Lines with no section, drawn to carry a load. */
  loadLines: Map<string, { storey: string; startM: Pair; endM: Pair }>;
}

const releasesOf = ({ entry }: Assigned): string[] =>
  entry.choice('RELEASE').replace('PINNED', 'M2I M2J M3I M3J').split(/\s+/).filter(Boolean);

function doubtOffsets({ name, entry }: Assigned, harmless: number[], { account }: Source): void {
  const offsets = ['XI', 'YI', 'XJ', 'YJ'].map((end) => entry.number(`OFFSET${end}`));
  const point = entry.number('CARDINALPT') ?? 10;
  if (offsets.some(Boolean) || !harmless.includes(point))
    account.assumed(text('etabs.offset'), name, [point, ...offsets].join());
}

/** Local axis 2 of a column points along x, turned by its angle. It is the section's y, so x is a right angle behind. */
function columnsOf(
  assigned: Assigned,
  foot: Corner,
  head: Corner,
  lifts: number,
  parts: Parts,
): ModelColumn[] | undefined {
  const { source, sections, supports } = parts;
  const { account, levels } = source;
  const { name, label, index, entry } = assigned;
  if (distance(foot.at, head.at) > UPRIGHT_M) return source.leaveOut(assigned, text('model.inclined'));
  const offFloor = (corner: Corner, at: number): number => Math.abs(corner.levelM - levels[at]!.levelM);
  const frame = sections.frameOf(assigned);
  if ('key' in frame) return source.leaveOut(assigned, frame);
  if (lifts === 0 || offFloor(head, index) > DROPPED_M)
    return source.leaveOut(assigned, text('model.between-floors'));
  const foundation = supports.under([foot], index - lifts, name);
  if (foundation.baseLevelM === undefined && offFloor(foot, index - lifts) > DROPPED_M)
    account.assumed(text('etabs.shortened'), name);
  if (releasesOf(assigned).length > 0 || entry.has('SPRINGPROP'))
    account.assumed(text('etabs.release'), name, entry.choice('RELEASE'));
  if (frame.section.shape === 'polygon' && !sections.isDesigned(assigned))
    account.assumed(text('etabs.ell'), name);
  if (lifts > 1) account.changed(text('model.column-split'), name);
  doubtOffsets(assigned, CENTRED, source);
  const place = { xM: head.at[0], yM: head.at[1], rotationDeg: ((entry.number('ANG') ?? 0) - 90) % 360 };
  const reinforcement = sections.reinforcementOf(assigned, frame.section);
  return Array.from({ length: lifts }, (_, lift) => ({
    kind: 'column',
    ...source.identity('frame', label, index - lifts + 1 + lift),
    ...frame,
    ...reinforcement,
    place: { ...place, ...(lift === 0 && foundation) },
  }));
}

function beamOf(
  assigned: Assigned,
  start: Corner,
  end: Corner,
  { source, sections }: Parts,
): ModelBeam | undefined {
  const { account, levels } = source;
  const { name, label, index, entry } = assigned;
  const frame = sections.frameOf(assigned);
  if ('key' in frame) return source.leaveOut(assigned, frame);
  if (index === 0) return source.leaveOut(assigned, text('model.at-base'));
  const drop = Math.max(...[start, end].map(({ levelM }) => Math.abs(levelM - levels[index]!.levelM)));
  const isSloped = Math.abs(start.levelM - end.levelM) > UPRIGHT_M;
  if (drop > DROPPED_M)
    return source.leaveOut(assigned, text(isSloped ? 'model.inclined' : 'model.between-floors'));
  if ((entry.number('ANG') ?? 0) % 360 !== 0) return source.leaveOut(assigned, text('etabs.turned-beam'));
  if (entry.has(/CURVE/)) account.assumed(text('etabs.curved'), name);
  if (drop > 1e-3) account.changed(text('model.levelled'), name);
  const releases = releasesOf(assigned);
  if (releases.some((each) => /^(P|V2)/.test(each)) || entry.has(/SPRING/))
    account.assumed(text('etabs.release'), name, entry.choice('RELEASE'));
  else if (releases.some((each) => !each.startsWith('M3')))
    account.changed(text('etabs.minor-release'), name);
  doubtOffsets(assigned, ON_AXIS, source);
  const hinges = {
    ...(releases.includes('M3I') && { hingedStart: true }),
    ...(releases.includes('M3J') && { hingedEnd: true }),
  };
  return {
    kind: 'beam',
    ...source.identity('frame', label, index),
    ...frame,
    place: { startM: start.at, endM: end.at, ...hinges },
    loads: [],
  };
}

/** A column's line within one storey, or through several. */
interface Piece {
  assigned: Assigned;
  foot: Corner;
  head: Corner;
  lifts: number;
}

/** A landing or a beam between floors cuts a column in pieces. They are one lift, under the name of the lowest. */
function joined(pieces: readonly Piece[], { source }: Parts): readonly Piece[] {
  const upward = pieces.toSorted((a, b) => a.foot.levelM - b.foot.levelM);
  const meet = upward
    .slice(1)
    .every(({ foot }, at) => Math.abs(foot.levelM - upward[at]!.head.levelM) < UPRIGHT_M);
  const [lowest, ...rest] = upward as [Piece, ...Piece[]];
  if (!meet || rest.length === 0) return pieces;
  const isAlike = ({ assigned }: Piece): boolean =>
    ['SECTION', 'ANG', 'RELEASE'].every(
      (key) => assigned.entry.text(key) === lowest.assigned.entry.text(key),
    );
  for (const { assigned } of upward)
    source.account[rest.every(isAlike) ? 'changed' : 'assumed'](text('etabs.pieces'), assigned.name);
  return [{ ...lowest, head: rest.at(-1)!.head }];
}

export function readFrames(parts: Parts): Frames {
  const { source } = parts;
  const frames: Frames = { members: [], beams: new Map(), loadLines: new Map() };
  const pieces: Piece[] = [];
  for (const assigned of source.assigned('LINE')) {
    const { shape, index, entry, key, name } = assigned;
    const [kind, lifts] = [shape.words[1]?.toUpperCase(), shape.numberIn(shape.words[4] ?? '0')];
    const [start, end] = source.cornersOf(assigned) ?? [];
    if (!start || !end) source.leaveOut(assigned, text('model.at-base'));
    else if (['', 'NONE'].includes(entry.choice('SECTION'))) {
      source.account[entry.has(/LINK|SPRING/) ? 'leftOut' : 'ignored'](text('etabs.null'), name);
      if (lifts === 0)
        frames.loadLines.set(key, { storey: source.levels[index]!.name, startM: start.at, endM: end.at });
    } else if (kind === 'COLUMN') pieces.push({ assigned, foot: start, head: end, lifts });
    else if (kind === 'BRACE') source.leaveOut(assigned, text('model.brace'));
    else {
      const beam = beamOf(assigned, start, end, parts);
      if (beam) frames.beams.set(key, beam);
    }
  }
  const placeOf = ({ assigned, head }: Piece): string =>
    [assigned.index, ...head.at].map((each) => each.toFixed(2)).join();
  const columns = [...grouped(pieces, placeOf).values()]
    .flatMap((stack) => joined(stack, parts))
    .flatMap(({ assigned, foot, head, lifts }) => columnsOf(assigned, foot, head, lifts, parts) ?? []);
  return { ...frames, members: [...columns, ...frames.beams.values()] };
}
