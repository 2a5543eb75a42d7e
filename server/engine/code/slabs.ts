import { formula, type Step } from '../core/formula.ts';
import { text } from './slab-texts.ts';

/** 13.2.4.1 */
export const leastThicknessCm = {
  roof: 7,
  floor: 8,
  cantilever: 10,
  'light-vehicles': 10,
  'heavy-vehicles': 12,
  mushroom: 14,
  flat: 16,
} as const;

export const cantileverFactor = formula({
  label: text('slab.step.cantilever-factor'),
  symbol: '\\gamma_n',
  unit: '',
  clause: '13.2.4.1',
  expression: 'max(1.95 - 0.05 * h, 1)',
  inputs: { h: 'h' },
});

/** Table 17.3, in %, from C30 up in steps of 5 MPa. */
const LEAST_PERCENT = [
  0.15, 0.164, 0.179, 0.194, 0.208, 0.211, 0.219, 0.226, 0.233, 0.239, 0.245, 0.251, 0.256,
];

/** ρmin. The table is for CA-50, so a weaker steel needs more. */
export function leastSteelRatio(fck: number, fyk: number): number {
  const place = Math.max(0, (fck - 30) / 5);
  const [below, above] = [LEAST_PERCENT[Math.floor(place)]!, LEAST_PERCENT[Math.ceil(place)]!];
  return ((below + (above - below) * (place % 1)) / 100) * Math.max(1, 500 / fyk);
}

/** Table 19.1: the share of ρmin. */
export const leastSteelShares = { main: 1, twoWay: 0.67, edge: 0.67 } as const;
/** How far the top bars of an edge without continuity run from its face, as a share of the shorter span. */
export const EDGE_STEEL_REACH = 0.15;

const least = { unit: 'cm²/m', clause: '19.3.3.2' };

export const leastSlabSteel = formula({
  ...least,
  label: text('slab.step.least-steel'),
  symbol: 'A_{s,min}',
  expression: 'share * rho * ac',
  inputs: { share: 'k', rho: '\\rho_{min}', ac: 'A_c' },
});

export const leastSecondarySteel = formula({
  ...least,
  label: text('slab.step.secondary-steel'),
  symbol: 'A_{s,sec}',
  expression: 'max(0.2 * main, 0.5 * rho * ac, 0.9)',
  inputs: { main: 'A_s', rho: '\\rho_{min}', ac: 'A_c' },
});

export const largestSlabBar = formula({
  label: text('slab.step.largest-bar'),
  symbol: '\\phi_{max}',
  unit: 'mm',
  clause: '20.1',
  expression: '10 * h / 8',
  inputs: { h: 'h' },
});

const spacing = { label: text('slab.step.largest-spacing'), symbol: 's_{max}', unit: 'cm', clause: '20.1' };
const usualSpacing = formula({ ...spacing, expression: 'min(2 * h, 20)', inputs: { h: 'h' } });
const thickBarSpacing = formula({ ...spacing, expression: '15 * phi', inputs: { phi: '\\phi' } });

export function largestMainSpacing(h: number, diameterMm = 0, steps?: Step[]): number {
  return diameterMm >= 20 ? thickBarSpacing({ phi: diameterMm / 10 }, steps) : usualSpacing({ h }, steps);
}

export const SECONDARY_SPACING_CM = 33;

/** Of stirrups in ribs, from the largest that a beam's may have. */
export const largestRibStirrupSpacing = formula({
  ...spacing,
  expression: 'min(asBeam, 20)',
  inputs: { asBeam: 's_{max}' },
});

/** With γc = 1.68 (24.5.2.1), and `w` in cm³/m. */
export const plainConcreteMoment = formula({
  label: text('slab.step.plain-moment'),
  symbol: 'm_{Rd,c}',
  unit: 'kN·m/m',
  clause: '24.5.2.2',
  expression: '0.85 * (fct / 1.68) * w / 1000',
  inputs: { fct: 'f_{ctk,inf}', w: 'W' },
});

const wall = {
  label: text('slab.step.wall-limit'),
  symbol: 'a_{lim}',
  unit: 'mm',
  clause: '13.3',
  inputs: { span: '\\ell' },
};

/** Table 13.3, for what the slab sinks after the wall is built. */
export const wallDeflectionLimit = {
  masonry: formula({ ...wall, expression: 'min(1000 * span / 500, 10)' }),
  partition: formula({ ...wall, expression: 'min(1000 * span / 250, 25)' }),
};
