import type { SteelGrade } from './fields.ts';

/** Es in MPa (8.3.5). */
export const STEEL_MODULUS = 210_000;
/** The elongation at which the steel ends a section's resistance (17.2.2). */
export const STEEL_STRAIN_LIMIT = 0.01;
const DENSITY_KG_PER_M3 = 7850;

/** fyk in MPa. */
export const yieldStrength: Record<SteelGrade, number> = { 'CA-25': 250, 'CA-50': 500, 'CA-60': 600 };

export function barAreaCm2(diameterMm: number): number {
  return (Math.PI * diameterMm ** 2) / 400;
}

export function steelMassKgPerM(areaCm2: number): number {
  return (areaCm2 / 1e4) * DENSITY_KG_PER_M3;
}

export function barMassKgPerM(diameterMm: number): number {
  return steelMassKgPerM(barAreaCm2(diameterMm));
}

/** NBR 7480 has no CA-50 below this diameter. */
const THINNEST_CA50_MM = 6.3;

/** Of stirrups, ties and secondary bars: by default the main bars' own, or CA-60 for a wire. */
export function transverseGrade(
  { steel, stirrupSteel }: { steel: SteelGrade; stirrupSteel?: SteelGrade },
  diameterMm: number,
): SteelGrade {
  return stirrupSteel ?? (steel === 'CA-50' && diameterMm < THINNEST_CA50_MM ? 'CA-60' : steel);
}
