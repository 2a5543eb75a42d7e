import type { Combination } from '../../../actions/fields.ts';
import type { Step } from '../../../core/formula.ts';
import type { Position, Sign } from '../analysis/envelope.ts';
import { positionsAt, type UltimateState } from '../analysis/forces.ts';
import type { Span } from '../analysis/layout.ts';
import {
  slabShift,
  stirrupStressLimit,
  tensionShift,
  type Web,
  webShares,
  type WebShares,
} from '../../../code/shear.ts';
import type { Chord } from './bars.ts';
import type { BeamModel } from './model.ts';
import { amplification, SIGNS } from './moment-sites.ts';
import { memoised, worstOf } from '../../../core/select.ts';
import type { Stirrups } from './stirrups.ts';

/** A section with its largest ultimate shear, γn included, and what is there to resist it. */
export interface ShearSite extends WebShares {
  state: UltimateState;
  position: Position;
  vsd: number;
  combination: Combination;
  web: Web;
  /** The signs of moment that reach the section. */
  signs: readonly Sign[];
  /** The largest axial tension, in kN. */
  tension: number;
  isWhollyStretched: boolean;
  stirrups: Stirrups | null;
}

/** Below this share of fctd, axial tension is taken for the noise of a frame analysis. */
const SLIGHT_TENSION = 0.01;

function effectiveDepth({ reinforcement, section }: BeamModel, x: number, sign: Sign): number {
  const chord: Chord | null = reinforcement.presentAt(x).chord(sign);
  return chord?.d ?? section.h - Math.max(...reinforcement.layers.map(({ offsetCm }) => offsetCm));
}

function webOf(model: BeamModel, state: UltimateState, d: number): Web {
  const { fck, fcd, fctd, fywd } = model.materials.design(state.kind);
  const { shearModel = 'I', strutAngleDeg = 45, slab = false } = model.member;
  const limit = stirrupStressLimit(slab, model.section.h);
  return {
    bw: model.section.bw,
    d,
    fck,
    fcd,
    fctd,
    fywd: Math.min(fywd, limit),
    model: shearModel,
    theta: strutAngleDeg,
  };
}

const [SAGGING, HOGGING]: [readonly Sign[], readonly Sign[]] = [[1], [-1]];

function signsAt({ mx, noise }: UltimateState, position: Position): readonly Sign[] | null {
  const hogs = mx.extreme(position, -1).value > noise;
  if (mx.extreme(position, 1).value > noise) return hogs ? SIGNS : SAGGING;
  return hogs ? HOGGING : null;
}

/** The signs of moment at a section, or just beside it at a pinned end; else the one that the span usually has. */
function actingSigns(state: UltimateState, position: Position): readonly Sign[] {
  const { x, piece } = position;
  return (
    signsAt(state, position) ??
    signsAt(state, { x: x + ((piece.from + piece.to) / 2 - x) / 100, piece }) ??
    (piece.span.isCantilever ? HOGGING : SAGGING)
  );
}

/** Whether the tension's eccentricity may fall within the section. */
function mayStretchWholly(
  { section }: BeamModel,
  state: UltimateState,
  position: Position,
  web: Web,
  tension: number,
): boolean {
  if (tension <= (SLIGHT_TENSION * web.fctd * section.area) / 10) return false;
  return SIGNS.every((sign) => -state.mx.extreme(position, sign).value < (tension * section.h) / 200);
}

/** A slab's VRd1 counts the bars that are anchored a distance d away, so it changes d from where they do. */
function slabCuts(model: BeamModel): number[] {
  if (!model.member.slab) return [];
  return model.reinforcement.breaks.flatMap((x) =>
    SIGNS.flatMap((sign) => {
      const d = effectiveDepth(model, x, sign) / 100;
      return [x - d, x + d];
    }),
  );
}

const alongBeam = (a: Position, b: Position): number => a.piece.index - b.piece.index || a.x - b.x;

/** Merges a few more positions into many that are in order. */
function withPositions(positions: readonly Position[], more: Position[]): Position[] {
  const merged: Position[] = [];
  let next = 0;
  for (const added of more.sort(alongBeam)) {
    while (next < positions.length && alongBeam(positions[next]!, added) <= 0)
      merged.push(positions[next++]!);
    merged.push(added);
  }
  return merged.concat(positions.slice(next));
}

function sitesOf(model: BeamModel, state: UltimateState): ShearSite[] {
  const { forces, stirrupRuns, reinforcement } = model;
  const webWith = memoised((d: number) => webOf(model, state, d));
  const cuts = [...[...stirrupRuns, ...reinforcement.stretches].map(({ to }) => to), ...slabCuts(model)];
  const sites: ShearSite[] = [];
  for (const position of withPositions(state.positions, positionsAt(forces.pieces, cuts))) {
    const { x, piece } = position;
    const signs = actingSigns(state, position);
    let d = Infinity;
    for (const sign of signs) d = Math.min(d, effectiveDepth(model, x, sign));
    const web = webWith(d);
    const { value, combination } = state.v.magnitude(position);
    const vsd = value * amplification(model, piece.span.isCantilever);
    const tension = Math.max(0, state.n?.extreme(position, -1).value ?? 0);
    const isWhollyStretched = mayStretchWholly(model, state, position, web, tension);
    const { vrd2, vc } = webShares(web, vsd, isWhollyStretched);
    for (const { from, to, stirrups } of stirrupRuns) {
      if (x < from || x > to || from >= piece.to || to <= piece.from) continue;
      sites.push({
        state,
        position,
        vsd,
        combination,
        web,
        signs,
        tension,
        isWhollyStretched,
        vrd2,
        vc,
        stirrups,
      });
    }
  }
  return sites;
}

/** In order along the beam, for each kind of combination. Empty with no bars, since then there is no depth. */
export function shearSites(model: BeamModel): ShearSite[] {
  if (model.reinforcement.layers.length === 0) return [];
  return ([] as ShearSite[]).concat(...model.forces.ultimate.map((state) => sitesOf(model, state)));
}

/** In m. The shift is longer where the shear is smaller, so a span takes that of its lighter half. */
export function shiftInSpan(model: BeamModel, span: Span, steps?: Step[]): number {
  const sites = model.shearSites().filter(({ position }) => position.piece.span === span);
  const middle = span.left.x + span.lengthM / 2;
  const halves = [
    sites.filter(({ position }) => position.x <= middle),
    sites.filter(({ position }) => position.x >= middle),
  ];
  const shiftAt = ({ web, vsd }: ShearSite, record?: Step[]): number =>
    model.member.slab ? slabShift(web, record) : tensionShift(web, vsd, model.context.edition, record);
  const peaks = halves.flatMap((half) => worstOf(half, ({ vsd }) => vsd) ?? []);
  const longest = worstOf(peaks, (site) => shiftAt(site));
  return longest ? shiftAt(longest, steps) / 100 : 0;
}
