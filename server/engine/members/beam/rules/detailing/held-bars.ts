import { type Check, type CheckHeading, notChecked } from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import { Bars } from '../../model/bars.ts';
import type { BeamModel } from '../../model/model.ts';
import { failureOf } from '../../model/solvers.ts';
import { SIGNS, type UltimateSite } from '../../model/moment-sites.ts';
import { barCount, rowsOf } from '../../model/placement.ts';
import { givenStirrups, runsWithin } from '../../model/stirrups.ts';
import { placeBetween, placeInZone } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, type Requirement, tightest } from '../beam-rule.ts';

const held = { category: 'detailing', clause: '18.2.4' } as const;
const bracedHeading: CheckHeading = { ...held, id: 'beam.compression-bars', unit: 'cm' };
const legHeading: CheckHeading = { ...held, id: 'beam.compression-bar-legs', unit: '' };
const cornerHeading: CheckHeading = { ...held, id: 'beam.corner-bars', unit: '' };

const bracedSpacing = formula({
  label: text('beam.step.largest-spacing'),
  symbol: 's_{max}',
  unit: 'cm',
  clause: '18.4.3',
  expression: 'k * phi',
  inputs: { k: 'k', phi: '\\phi' },
});

/** The thinnest compression bars that the section relies on, for strength or at a peak for ductility. Null with none. */
function reliedOn(
  model: BeamModel,
  { zone: { sign }, position, moment, state }: UltimateSite,
  isPeak: boolean,
): number | null {
  const bars = model.reinforcement.anchoredAt(position.x);
  const [stretched, compressed] = [bars.chord(sign), bars.chord(sign > 0 ? -1 : 1)];
  if (!stretched || !compressed) return null;
  const isEnough = (leastMm: number): boolean => {
    const counted = compressed.layers.filter(({ diameterMm }) => diameterMm >= leastMm);
    const failure = failureOf(
      model,
      new Bars([...stretched.layers, ...counted], bars.section),
      sign,
      state.kind,
    );
    const isDuctile = failure.profile.neutralAxisCm <= model.materials.ductility.depthRatio * stretched.d;
    return failure.moment >= moment && (isDuctile || !isPeak);
  };
  if (isEnough(Infinity)) return null;
  // A section that falls short even with them all fails in bending or ductility.
  return (
    compressed.layers
      .map(({ diameterMm }) => diameterMm)
      .sort((a, b) => b - a)
      .find(isEnough) ?? null
  );
}

/** A leg holds the bar in its corner, and up to two more each side within twenty of its own diameters. */
function unheldBars(model: BeamModel, { zone, position: { x } }: UltimateSite, leastMm: number): Check[] {
  const compressed = model.reinforcement.presentAt(x).chord(zone.sign > 0 ? -1 : 1)?.layers ?? [];
  const rows = rowsOf(compressed.filter(({ diameterMm }) => diameterMm >= leastMm));
  const demand = Math.max(0, ...rows.map(barCount));
  const pitch = (model.section.bw - 2 * model.barSideCoverCm - leastMm / 10) / Math.max(1, demand - 1);
  const requirements = givenStirrups(runsWithin(model.stirrupRuns, x - 1e-3, x + 1e-3)).map(
    ({ diameterMm, legs }) => {
      const beside = Math.min(2, Math.floor((2 * diameterMm) / Math.max(pitch, 1e-9)));
      const capacity = legs + 2 * beside * (legs - 1);
      return { demand, capacity, place: placeInZone(zone, x), note: text('beam.note.held-bars') };
    },
  );
  return model.member.slab ? [] : tightest(legHeading, requirements);
}

function bracingChecks(model: BeamModel, peak: UltimateSite): Check[] {
  const leastMm = reliedOn(model, peak, true);
  if (leastMm === null) return [];
  const sites = model.sites().filter(({ zone }) => zone === peak.zone);
  const requirements = sites.flatMap((site) => {
    const diameterMm = reliedOn(model, site, site === peak);
    if (diameterMm === null) return [];
    const { x } = site.position;
    return runsWithin(model.stirrupRuns, x - 1e-3, x + 1e-3).map(({ stirrups }): Requirement => {
      const steps: Step[] = [];
      const capacity = bracedSpacing(
        { k: model.member.steel === 'CA-25' ? 24 : 12, phi: diameterMm / 10 },
        steps,
      );
      const details = { place: placeInZone(site.zone, x), combination: site.combination.name, steps };
      return { demand: stirrups?.spacingCm ?? Infinity, capacity, ...details };
    });
  });
  const isBare = requirements.some(({ demand }) => demand === Infinity);
  return isBare && !model.member.slab
    ? [
        notChecked(bracedHeading, text('beam.note.no-stirrups'), {
          place: placeInZone(peak.zone, peak.position.x),
        }),
      ]
    : [...tightest(bracedHeading, requirements), ...unheldBars(model, peak, leastMm)];
}

/** Compression bars that the section relies on need stirrups close enough to keep them from buckling. */
export const compressionBars: BeamRule = {
  heading: bracedHeading,
  verify: (model) => model.peaks().flatMap((peak) => bracingChecks(model, peak)),
};

/** Each corner of a stirrup has a bar at least as thick as the stirrup. */
export const cornerBars: BeamRule = {
  heading: cornerHeading,
  verify: (model) => {
    const { reinforcement, stirrupRuns, forces, member } = model;
    if (member.slab || reinforcement.layers.length === 0) return [];
    const isInSupport = (from: number, to: number): boolean =>
      forces.layout.nodes.some(
        ({ x, widthM }) => from >= x - widthM / 2 - 1e-6 && to <= x + widthM / 2 + 1e-6,
      );
    const faces = reinforcement.stretches
      .filter(({ from, to }) => !isInSupport(from, to))
      .flatMap(({ from, to, bars }) =>
        runsWithin(stirrupRuns, from, to).flatMap(({ stirrups, ...stretch }) =>
          stirrups
            ? SIGNS.map((sign) => ({ stretch, sign, stirrups, layers: bars.chord(sign)?.layers ?? [] }))
            : [],
        ),
      );
    const described = faces
      .filter(({ layers }) => layers.length > 0)
      .map(({ stretch, sign, stirrups, layers }) => ({
        demand: Math.min(2, stirrups.legs),
        capacity: barCount(layers.filter(({ diameterMm }) => diameterMm >= stirrups.diameterMm)),
        place: placeBetween(stretch),
        note: text(sign > 0 ? 'beam.face.bottom' : 'beam.face.top'),
      }));
    const short = tightest(cornerHeading, described).filter(({ status }) => status !== 'pass');
    const bare = faces.find(({ layers }) => layers.length === 0);
    if (short.length > 0 || !bare) return short;
    const face = text(bare.sign > 0 ? 'beam.face.bottom' : 'beam.face.top');
    const why = text('beam.note.no-hanger-bars', { face, diameter: bare.stirrups.diameterMm });
    return notChecked(cornerHeading, why, { place: placeBetween(bare.stretch) });
  },
};
