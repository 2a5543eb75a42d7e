import { barAreaCm2 } from '../../../code/materials/steel.ts';
import { ByNumbers } from '../analysis/by-numbers.ts';
import type { Sign } from '../analysis/envelope.ts';
import { type BeamNode, extentOf, type Layout, snap } from '../analysis/layout.ts';
import {
  basicAnchorage,
  type Bond,
  hasGoodBond,
  hookFactor,
  shortestAnchorage,
} from '../../../code/anchorage.ts';
import type { LayerInput } from '../fields.ts';
import { type CrossSection, depthOf, type SteelLevel } from './cross-section.ts';
import type { MomentSite } from './moment-sites.ts';

export interface Layer extends SteelLevel {
  /** The sign of the moment that stretches it: 1 for bottom bars. */
  sign: Sign;
  count: number;
  diameterMm: number;
  /** From the nearer face. */
  offsetCm: number;
  isHooked: boolean;
  /** Further bar past the left and right ends of the beam. */
  legsCm: [number, number];
  bond: Bond;
  /** Where the bars are, in m. */
  from: number;
  to: number;
  /** Where their anchorage starts; infinitely far at an end of the beam, where they count as anchored. */
  start: number;
  end: number;
  /** The length over which they reach fyd, and ℓb,min. */
  developmentM: number;
  shortestM: number;
  /** The length at each end that counts for nothing. */
  idleM: number;
}

/** The bars that one sign of moment stretches. */
export interface Chord {
  layers: Layer[];
  areaCm2: number;
  /** Effective depth, in cm. */
  d: number;
}

function chordOf(all: readonly Layer[], section: CrossSection, sign: Sign): Chord | null {
  const layers: Layer[] = [];
  let areaCm2 = 0;
  let firstMoment = 0;
  for (const layer of all) {
    if (layer.sign !== sign) continue;
    layers.push(layer);
    areaCm2 += layer.areaCm2;
    firstMoment += layer.areaCm2 * depthOf(layer, section, sign);
  }
  return layers.length > 0 ? { layers, areaCm2, d: firstMoment / areaCm2 } : null;
}

/** The bars at one section, and the concrete that works with them. */
export class Bars {
  private readonly bottom: Chord | null;
  private readonly top: Chord | null;

  constructor(
    readonly layers: readonly Layer[],
    readonly section: CrossSection,
  ) {
    this.bottom = chordOf(layers, section, 1);
    this.top = chordOf(layers, section, -1);
  }

  chord(sign: Sign): Chord | null {
    return sign > 0 ? this.bottom : this.top;
  }
}

export interface Stretch {
  from: number;
  to: number;
  bars: Bars;
}

export interface Reinforcement {
  layers: Layer[];
  /** With each area cut to the share that is anchored there. Equal sections are the same object. */
  anchoredAt: (x: number) => Bars;
  /** Every bar that is there, at its full area. */
  presentAt: (x: number) => Bars;
  /** In order: where the anchored area jumps or changes slope. */
  breaks: number[];
  /** One for each stretch between the ends of bars. */
  stretches: Stretch[];
}

/** Bars stop at the cover, so an end this close to the beam's end, or inside its end support, is at that end. */
const END_COVER_M = 0.055;
export const reachOf = (node: BeamNode | undefined): number => Math.max(END_COVER_M, (node?.widthM ?? 0) / 2);

export type BondMaterials = Pick<Bond, 'eta1' | 'fctd' | 'fyd'> & {
  /** From the sides of the beam to its bars. */
  sideCoverCm: number;
};

export function layerOf(
  input: LayerInput,
  { h }: CrossSection,
  layout: Layout,
  materials: BondMaterials,
): Layer {
  const { face, count, diameterMm, offsetCm, hooked = false, startLegCm = 0, endLegCm = 0 } = input;
  const yCm = face === 'bottom' ? offsetCm : h - offsetCm;
  const isOnItsFace = offsetCm <= h / 2;
  const [from, to] = extentOf(input, layout.lengthM);
  const { eta1, fctd, fyd, sideCoverCm } = materials;
  const bond = { diameterMm, isGood: hasGoodBond(yCm, h), eta1, fctd, fyd };
  const lb = basicAnchorage(bond);
  const shortestM = snap(shortestAnchorage({ lb, phi: diameterMm / 10 }) / 100);
  return {
    sign: (face === 'bottom') === isOnItsFace ? 1 : -1,
    count,
    diameterMm,
    offsetCm: isOnItsFace ? offsetCm : h - offsetCm,
    isHooked: hooked,
    legsCm: [startLegCm, endLegCm],
    bond,
    areaCm2: count * barAreaCm2(diameterMm),
    yCm,
    from,
    to,
    start: from <= reachOf(layout.nodes[0]) ? -Infinity : from,
    end: to >= snap(layout.lengthM - reachOf(layout.nodes.at(-1))) ? Infinity : to,
    developmentM: snap(((hooked ? hookFactor(diameterMm, sideCoverCm) : 1) * lb) / 100),
    shortestM,
    idleM: shortestM,
  };
}

const NEAR_THE_PEAK = 0.99;

/**
 * A bar needs ℓb,min past its largest force, but only ten diameters past the point where it is no longer
 * needed (18.3.2.3.1). `shiftM` is the most that the tension shift can be.
 */
export function withIdleEnds(layer: Layer, sites: readonly MomentSite[], shiftM: number): Layer {
  const { start, end, sign, shortestM, diameterMm } = layer;
  if (start === -Infinity && end === Infinity) return layer;
  let [nearEnds, inside] = [0, 0];
  for (const { zone, position, moment } of sites) {
    const embedded = Math.min(position.x - start, end - position.x);
    if (zone.sign !== sign || embedded < 0) continue;
    if (embedded <= shortestM + shiftM) nearEnds = Math.max(nearEnds, moment);
    else inside = Math.max(inside, moment);
  }
  return nearEnds < NEAR_THE_PEAK * inside ? { ...layer, idleM: snap(diameterMm / 100) } : layer;
}

/** The force in a bar grows evenly from its end (18.3.2.3.1), and counts only past its idle length. */
function anchoredShare({ start, end, developmentM, idleM }: Layer, x: number): number {
  if (x < start || x > end) return 0;
  const embedded = Math.min(x - start, end - x);
  if (embedded > developmentM + idleM) return 1;
  const length = snap(embedded);
  return length <= idleM ? 0 : Math.min(1, length / developmentM);
}

const presentShare = ({ start, end }: Layer, x: number): number => (x >= start && x <= end ? 1 : 0);

function withShares(layers: readonly Layer[], shares: readonly number[]): Layer[] {
  const counted: Layer[] = [];
  layers.forEach((layer, index) => {
    const share = shares[index]!;
    if (share > 0) counted.push(share === 1 ? layer : { ...layer, areaCm2: layer.areaCm2 * share });
  });
  return counted;
}

function inOrder(values: number[]): number[] {
  return [...new Set(values.map(snap))].sort((a, b) => a - b);
}

export function reinforcementOf(
  layers: Layer[],
  sectionAt: (x: number) => CrossSection,
  lengthM: number,
): Reinforcement {
  const known = new ByNumbers<Bars>();
  /** Each layer's share, and then the flange's width. */
  const shares = [...layers.map(() => NaN), NaN];
  let last: Bars | undefined;
  const barsAt = (x: number, shareOf: (layer: Layer, x: number) => number): Bars => {
    const section = sectionAt(x);
    // Neighbouring sections are mostly alike.
    let isAsLast = last?.section === section;
    for (let index = 0; index < layers.length; index++) {
      const share = shareOf(layers[index]!, x);
      if (share !== shares[index]) isAsLast = false;
      shares[index] = share;
    }
    shares[layers.length] = section.bf;
    if (!isAsLast) last = known.get(shares, () => new Bars(withShares(layers, shares), section));
    return last!;
  };
  const presentAt = (x: number): Bars => barsAt(x, presentShare);
  const breaks: number[] = [];
  const ends = [0, lengthM];
  for (const { start, end, idleM, developmentM } of layers) {
    breaks.push(start + idleM, end - idleM, start + developmentM, end - developmentM);
    ends.push(start, end);
  }
  const isOnBeam = (x: number): boolean => x >= 0 && x <= lengthM;
  const cuts = inOrder(ends.filter(isOnBeam));
  return {
    layers,
    anchoredAt: (x) => barsAt(x, anchoredShare),
    presentAt,
    breaks: inOrder(breaks.filter(isOnBeam)),
    stretches: cuts.slice(1).map((to, index) => {
      const from = cuts[index] ?? 0;
      return { from, to, bars: presentAt((from + to) / 2) };
    }),
  };
}

export function largestDiameter(layers: readonly Layer[]): number {
  let largest = -Infinity;
  for (const { diameterMm } of layers) largest = Math.max(largest, diameterMm);
  return largest;
}
