import { nominalCoverCm } from '../../../code/durability.ts';
import type { MemberContext, Resolved } from '../../kind.ts';
import { type SpanBender, spanBender } from '../analysis/bent-span.ts';
import { type BeamForces, forcesOf } from '../analysis/forces.ts';
import type { BeamNode, Span } from '../analysis/layout.ts';
import { coversBeam } from '../analysis/stations.ts';
import { uncrackedRigidity } from '../../../code/deflection.ts';
import type { BeamMember } from '../fields.ts';
import { layerOf, type Reinforcement, reinforcementOf, withIdleEnds } from './bars.ts';
import { type CrossSection, crossSectionOf, effectiveSections, isBeamShape } from './cross-section.ts';
import { type EndTie, endTies } from './end-ties.ts';
import { type Lap, lapsOf } from './laps.ts';
import { type BeamMaterials, beamMaterialsOf } from './materials.ts';
import { type UltimateSite, ultimateSites } from './moment-sites.ts';
import { memoised, once, worstOfEach } from '../../../core/select.ts';
import { type ShearSite, shearSites, shiftInSpan } from './shear-sites.ts';
import { givenStirrups, type StirrupRun, stirrupRunsOf } from './stirrups.ts';
import {
  shortNeglectedSites,
  type TorsionSite,
  torsionSites,
  type TwistedSite,
  twistedSites,
} from './torsion-sites.ts';
import { type ZoneFinder, zoneFinder } from './zones.ts';

/** The concrete under its loads: all that stays the same when the reinforcement changes. */
export interface LoadedBeam {
  context: MemberContext<BeamMember>;
  member: Resolved<BeamMember>;
  /** As given, for its weight and the linear analysis. */
  section: CrossSection;
  /** With the effective flange, for all that resists. */
  sectionAt: (x: number) => CrossSection;
  materials: BeamMaterials;
  /** Ecs·Ic, in kN·m². */
  rigidity: number;
  forces: BeamForces;
  bentSpan: SpanBender;
  /** The load cases whose stations leave some of the beam out. */
  uncoveredCases: string[];
  zoneAt: ZoneFinder;
  nominalCoverCm: number;
  sideCoverCm: number;
  /** The ultimate moments at the sections of the analysis. */
  sites: () => UltimateSite[];
  sagsAt: (node: BeamNode) => boolean;
  /** The largest ultimate moment of each zone, in order along the beam. */
  peaks: () => UltimateSite[];
}

/** What every rule reads. The functions remember their answers. */
export interface BeamModel extends LoadedBeam {
  reinforcement: Reinforcement;
  stirrupRuns: StirrupRun[];
  /** The largest, or zero with none. */
  stirrupDiameterMm: number;
  /** From the sides of the beam to its longitudinal bars. A slab has no sides. */
  barSideCoverCm: number;
  endTies: () => EndTie[];
  laps: () => Lap[];
  shearSites: () => ShearSite[];
  /** Every section with some torsion, of compatibility too. */
  twistedSites: () => TwistedSite[];
  torsionSites: () => TorsionSite[];
  shortNeglectedSites: () => TorsionSite[];
  /** The tension shift aℓ, in m. */
  shiftIn: (span: Span) => number;
}

export type Detailing = Partial<
  Pick<
    BeamMember,
    'layers' | 'stirrups' | 'stirrupZones' | 'skin' | 'distribution' | 'carriedBeams' | 'flangeSteel'
  >
>;

/** Null for a shape that is neither a rectangle nor a T. */
export function loadedBeamOf(context: MemberContext<BeamMember>): LoadedBeam | null {
  const { member, exposureClass } = context;
  if (!isBeamShape(member.section)) return null;
  const section = crossSectionOf(member.section);
  const materials = beamMaterialsOf(context);
  const rigidity = uncrackedRigidity({ ecs: materials.service.ecs, ic: section.inertia });
  const forces = forcesOf(context, section.area, rigidity);
  const nominal = nominalCoverCm(member.slab ? 'slab' : 'beam', exposureClass, member.strictCoverControl);
  const beam: LoadedBeam = {
    context,
    member,
    section,
    sectionAt: effectiveSections(section, forces.layout),
    materials,
    rigidity,
    forces,
    bentSpan: spanBender(forces),
    uncoveredCases: (member.forces ?? [])
      .filter(({ stations }) => !coversBeam(stations, forces.layout))
      .map(({ loadCase }) => loadCase),
    zoneAt: zoneFinder(forces.layout),
    nominalCoverCm: nominal,
    sideCoverCm: member.coverCm ?? nominal,
    sites: once(() => ultimateSites(beam)),
    sagsAt: memoised(({ x }: BeamNode) =>
      beam.sites().some(({ zone, position }) => zone.sign > 0 && position.x === x),
    ),
    peaks: once(() =>
      worstOfEach(
        beam.sites(),
        ({ zone }) => zone,
        ({ moment }) => moment,
      ).sort((a, b) => a.position.x - b.position.x),
    ),
  };
  return beam;
}

/** With the member's own reinforcement, or with some of it replaced. */
export function reinforced(beam: LoadedBeam, detailing?: Detailing): BeamModel {
  const { section, materials } = beam;
  const { layout } = beam.forces;
  const member = detailing ? Object.assign({}, beam.member, detailing) : beam.member;
  const { fctd, fyd } = materials.design('ultimate-normal');
  const longestShiftM = ((member.slab ? 1.5 : 1) * section.h) / 100;
  const stirrupRuns = stirrupRunsOf(member, layout.lengthM);
  const stirrupDiameterMm = Math.max(0, ...givenStirrups(stirrupRuns).map(({ diameterMm }) => diameterMm));
  const sideCoverCm = member.slab ? Infinity : beam.sideCoverCm + stirrupDiameterMm / 10;
  const layers = member.layers
    .map((layer) => layerOf(layer, section, layout, { eta1: materials.service.eta1, fctd, fyd, sideCoverCm }))
    .map((layer) => withIdleEnds(layer, beam.sites(), longestShiftM));
  // A spread that is given further keys has a shape of its own in V8, and every rule would be slow to read it.
  const model: BeamModel = Object.assign({}, beam, {
    context: detailing ? { ...beam.context, member } : beam.context,
    member,
    reinforcement: reinforcementOf(layers, beam.sectionAt, layout.lengthM),
    stirrupRuns,
    stirrupDiameterMm,
    barSideCoverCm: sideCoverCm,
    endTies: once(() => endTies(model)),
    laps: once(() => lapsOf(model)),
    shearSites: once(() => shearSites(model)),
    twistedSites: once(() => twistedSites(model)),
    torsionSites: once(() => torsionSites(model)),
    shortNeglectedSites: once(() => shortNeglectedSites(model)),
    shiftIn: memoised((span: Span) => shiftInSpan(model, span)),
  });
  return model;
}

let latest: { context: MemberContext<BeamMember>; model: BeamModel | null } | undefined;

/** The checks and the limits of one member are asked for in turn, and share its model. */
export function modelOf(context: MemberContext<BeamMember>): BeamModel | null {
  if (latest?.context !== context) {
    const beam = loadedBeamOf(context);
    latest = { context, model: beam && reinforced(beam) };
  }
  return latest.model;
}
