import { shape as sectionShape } from '../../../engine/inputs.ts';
import { distance } from '../../../engine/geometry.ts';
import { excerpt } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import type { Account } from '../account.ts';
import { type ModelBeam, type ModelColumn, type ModelSlab, partLetter } from '../model.ts';
import { alongLine, columnFromRing, cornersOf, type Pair, plus, turned } from '../plan-geometry.ts';
import {
  badLine,
  isNumber,
  nodeOf,
  numbersAfter,
  numbersFrom,
  type Plan,
  pointsOf,
  type Statement,
} from './ldf.ts';

/** On no storey yet. */
export type OfPlan<Member> = Omit<Member, 'id' | 'storey'>;

/** A beam of the plan, as its straight pieces of one section. */
export interface Chain {
  pieces: OfPlan<ModelBeam>[];
  /** The labels of the beams that it rests on. */
  supports: string[];
}

/** A node this near the line between two others is no kink. */
const IN_LINE_M = 0.01;

/** Its quantities are measured before the engine sees it. */
const isSection = (section: unknown): boolean => sectionShape.safeParse(section).success;

/** A word that is not known may change what the member is, so a person must look. */
function doubtUnknown(plan: Plan, { label, words }: Statement, known: RegExp, account: Account): void {
  for (const word of words) {
    if (isNumber(word) || word.startsWith("'") || known.test(word)) continue;
    account.assumed(text('tqs.unknown-word', { word: excerpt(word) }), `${plan.file}: ${label}`);
  }
}

function noteDrop(plan: Plan, { label, words }: Statement, account: Account): void {
  if (words.includes('DFS')) account.changed(text('model.levelled'), `${plan.file}: ${label}`);
}

/** `R b/h BASE x,y` has the node in the section's own axes, from a corner. `G` has its corners in the plan's. */
function shapeOf(node: Pair, words: string[]): Pick<ModelColumn, 'section' | 'place'> | undefined {
  if (words.includes('G')) return columnFromRing(pointsOf(numbersAfter(words, 'G')));
  const [widthCm, heightCm] = words.includes('R') ? numbersAfter(words, 'R') : numbersFrom(words, 0);
  if (widthCm === undefined || heightCm === undefined) return undefined;
  const [rotationDeg = 0] = numbersAfter(words, 'ANG');
  const [x = widthCm / 2, y = heightCm / 2] = numbersAfter(words, 'BASE');
  const [xM, yM] = plus(node, turned([widthCm / 2 - x, heightCm / 2 - y], rotationDeg), 0.01);
  return {
    section: { shape: 'rectangle', widthCm, heightCm },
    place: { xM, yM, rotationDeg: rotationDeg % 360 },
  };
}

export function columnOf(
  plan: Plan,
  drawn: Statement,
  sizes: Statement,
  account: Account,
): OfPlan<ModelColumn> | undefined {
  const { words } = sizes;
  const node = nodeOf(plan, drawn, drawn.words.find(isNumber));
  const [diameterCm] = numbersAfter(words, 'C');
  const name = `${plan.file}: ${drawn.label}`;
  let shape = shapeOf(node, words);
  if (!shape && diameterCm !== undefined) {
    shape = { section: { shape: 'circle', diameterCm }, place: { xM: node[0], yM: node[1] } };
    account.assumed(text('tqs.round-column'), name);
  }
  if (!shape || !isSection(shape.section)) return undefined;
  doubtUnknown(plan, drawn, /^(CON|NAS|MOR|CORTINA|FURADO)$/, account);
  doubtUnknown(plan, sizes, /^(R|G|C|ANG|BASE|DSC|FCK)$/, account);
  if (drawn.words.includes('FURADO')) account.assumed(text('tqs.pierced'), name);
  if (drawn.words.includes('CORTINA')) account.assumed(text('tqs.retaining-wall'), name);
  const fck = words.includes('FCK')
    ? /^'?C?(\d+(\.\d+)?)'?$/.exec(words[words.indexOf('FCK') + 1] ?? '')?.[1]
    : undefined;
  if (words.includes('FCK') && !fck) account.assumed(text('tqs.unknown-word', { word: 'FCK' }), name);
  return { kind: 'column', name: drawn.label, ...shape, ...(fck && { concrete: { fck: Number(fck) } }) };
}

export const nodeWords = (words: readonly string[]): string[] =>
  words.filter(
    (word, index) => /^\d+([A-Z]|$)/.test(word) && !['AREA', 'ANG'].includes(words[index - 1] ?? ''),
  );

export function slabOf(
  plan: Plan,
  drawn: Statement,
  sizes: Statement,
  account: Account,
): OfPlan<ModelSlab> | undefined {
  const { words } = drawn;
  const [thicknessCm] = numbersFrom(sizes.words, 0);
  if (thicknessCm === undefined) return undefined;
  doubtUnknown(plan, drawn, /^(GRE|AREA|ANG|LIV|P\d+[A-Z]?|\d+(LIV|P\d+))$/, account);
  doubtUnknown(plan, sizes, /^(DFS|BALANCO|LARM)$/, account);
  noteDrop(plan, sizes, account);
  const outlineM = cornersOf(nodeWords(words).map((word) => nodeOf(plan, drawn, word)));
  return { kind: 'slab', name: drawn.label, outlineM, thicknessCm, loads: [] };
}

/** Between two nodes of a beam. `ARE` and `ARD` hinge its left and right ends. */
interface Stretch {
  from: Pair;
  to: Pair;
  marks: string[];
  size: number[];
}

function stretchesOf(plan: Plan, drawn: Statement, { words }: Statement): Stretch[] {
  const nodes: { at: Pair; marks: string[] }[] = [];
  for (const word of drawn.words) {
    if (/^\d/.test(word)) nodes.push({ at: nodeOf(plan, drawn, word), marks: [] });
    else nodes.at(-1)?.marks.push(word);
  }
  if (nodes.length < 2) throw badLine(plan, drawn);
  const sizes = new Map(words.map((word, index) => [word, words.slice(index + 1, index + 3).map(Number)]));
  const whole = numbersFrom(words, 0).slice(0, 2);
  return nodes.slice(1).map(({ at: to }, index) => {
    const { at: from, marks } = nodes[index]!;
    return { from, to, marks, size: sizes.get(`S${index + 1}`) ?? whole };
  });
}

function continues(run: Stretch[], next: Stretch): boolean {
  const [first, last] = [run[0]!, run.at(-1)!];
  const isHinged = last.marks.includes('ARD') || next.marks.includes('ARE');
  const isInLine = ({ to }: Stretch): boolean => {
    const [along, left] = alongLine(first.from, next.to, to);
    return Math.abs(left) <= IN_LINE_M && along <= distance(first.from, next.to);
  };
  return !isHinged && String(last.size) === String(next.size) && isInLine(first) && isInLine(last);
}

export function chainOf(plan: Plan, drawn: Statement, sizes: Statement, account: Account): Chain | undefined {
  const stretches = stretchesOf(plan, drawn, sizes);
  if (!stretches.every(({ size }) => isSection({ shape: 'rectangle', widthCm: size[0], heightCm: size[1] })))
    return undefined;
  doubtUnknown(plan, drawn, /^(EIXO|ARE|ARD|\d*(N|(P|AV|RV)\d+[A-Z]?))$/, account);
  doubtUnknown(plan, sizes, /^(S\d+|DFS|VOL)$/, account);
  noteDrop(plan, sizes, account);
  const runs: Stretch[][] = [];
  for (const stretch of stretches) {
    const run = runs.at(-1);
    if (run && continues(run, stretch)) run.push(stretch);
    else runs.push([stretch]);
  }
  if (runs.length > 1) account.changed(text('tqs.beam-split'), `${plan.file}: ${drawn.label}`);
  const pieces = runs.map((run, index): OfPlan<ModelBeam> => {
    const [first, last] = [run[0]!, run.at(-1)!];
    const [widthCm = 0, heightCm = 0] = first.size;
    const hinges = {
      ...(first.marks.includes('ARE') && { hingedStart: true }),
      ...(last.marks.includes('ARD') && { hingedEnd: true }),
    };
    return {
      kind: 'beam',
      name: drawn.label + (runs.length > 1 ? partLetter(index) : ''),
      section: { shape: 'rectangle', widthCm, heightCm },
      place: { startM: first.from, endM: last.to, ...hinges },
      loads: [],
    };
  });
  return { pieces, supports: drawn.words.flatMap((word) => /A(V\d+[A-Z]?)$/.exec(word)?.[1] ?? []) };
}
