import type { Edition } from '../core/fields.ts';
import type { SteelGrade } from './materials/fields.ts';

/** Everything in which the editions of NBR 6118 differ. */
export interface EditionRules {
  /** Whether ηc lowers the ultimate stress of concrete above C40 (8.2.10.1). */
  brittleness: boolean;
  /** Whether the tensile strength above C50 is written on fck + 8 (8.2.5). */
  tensileFromMeanStrength: boolean;
  /** From this class up, concrete hardens as with CP-V whatever its cement (12.3.3). */
  rapidHardeningFromFck: number;
  /** η1, the bond coefficient of the bar's surface (9.3.2.1). */
  eta1: Record<SteelGrade, number>;
  /** The least redistribution coefficient δ (14.6.4.3). */
  leastDelta: { braced: number; sway: number };
  /** Whether that limit binds even a beam that a nonlinear analysis justifies. */
  leastDeltaAlways: boolean;
  /** Whether Model II's tension shift grows as the concrete takes more of the shear (17.4.2.3). */
  shiftWithConcreteShare: boolean;
  /** Whether a cantilever slab needs bottom bars for its permanent load (20.6). */
  cantileverBottomSteel: boolean;
  /** Whether bars of two sizes are lapped by the length of the smaller (9.5.2). */
  lapBySmallerBar: boolean;
  /** Whether the size effect in punching stops at 2 (19.5.3.2). */
  punchingSizeLimited: boolean;
  /** Whether a cantilever column's αb may be below 1 (15.8.2). */
  reducedCantileverAlphaB: boolean;
  /** Whether the jacking stress is also limited by fpyk (9.6.1.2.1). */
  jackingByYield: boolean;
}

const of2014: EditionRules = {
  brittleness: false,
  tensileFromMeanStrength: false,
  rapidHardeningFromFck: Infinity,
  eta1: { 'CA-25': 1, 'CA-50': 2.25, 'CA-60': 1.4 },
  leastDelta: { braced: 0.75, sway: 0.9 },
  leastDeltaAlways: false,
  shiftWithConcreteShare: false,
  cantileverBottomSteel: false,
  lapBySmallerBar: false,
  punchingSizeLimited: false,
  reducedCantileverAlphaB: true,
  jackingByYield: true,
};

const of2023: EditionRules = {
  ...of2014,
  brittleness: true,
  tensileFromMeanStrength: true,
  shiftWithConcreteShare: true,
  cantileverBottomSteel: true,
  punchingSizeLimited: true,
  eta1: { ...of2014.eta1, 'CA-60': 1 },
};

const of2026: EditionRules = {
  ...of2023,
  rapidHardeningFromFck: 60,
  leastDelta: { ...of2023.leastDelta, sway: of2023.leastDelta.braced },
  leastDeltaAlways: true,
  lapBySmallerBar: true,
  reducedCantileverAlphaB: false,
  jackingByYield: false,
};

export const editions: Record<Edition, EditionRules> = { '2014': of2014, '2023': of2023, '2026': of2026 };
