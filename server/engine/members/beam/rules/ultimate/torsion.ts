import { type Check, type CheckHeading, notApplicable, notChecked } from '../../../../core/check.ts';
import { formula, type Step } from '../../../../core/formula.ts';
import type { Sign } from '../../analysis/envelope.ts';
import { requiredStirrups } from '../../../../code/shear.ts';
import { outerLeg, stirrupsForTorsion, strutInteraction } from '../../../../code/torsion.ts';
import { weakestNear } from '../../model/bending-resistance.ts';
import type { BeamModel } from '../../model/model.ts';
import { amplification, SIGNS } from '../../model/moment-sites.ts';
import {
  carriesTorsion,
  chordWithTorsion,
  neglectedTorsion,
  recordTorsion,
  type TorsionSite,
} from '../../model/torsion-sites.ts';
import { placeInSpan } from '../../model/zones.ts';
import { text } from '../../texts.ts';
import { type BeamRule, lacksStirrups, type Requirement, tightestOf } from '../beam-rule.ts';

const strutHeading: CheckHeading = { id: 'beam.torsion', category: 'ultimate', clause: '17.7.2.2', unit: '' };
const stirrupHeading: CheckHeading = {
  id: 'beam.torsion-stirrups',
  category: 'ultimate',
  clause: '17.7.2.3',
  unit: 'cm²/m',
};
const barHeading: CheckHeading = {
  id: 'beam.torsion-bars',
  category: 'ultimate',
  clause: '17.7.1.2',
  unit: 'cm²',
};

function whereOf({
  shear: { position },
  combination,
}: TorsionSite): Pick<Requirement, 'place' | 'combination'> {
  return { place: placeInSpan(position.piece.span, position.x), combination: combination.name };
}

function strutAt(model: BeamModel, site: TorsionSite, steps?: Step[]): Requirement {
  const { shear, tsd, trd2 } = site;
  if (steps) recordTorsion(model, site, steps);
  return {
    demand: strutInteraction({ vsd: shear.vsd, vrd2: shear.vrd2, tsd, trd2 }, steps),
    capacity: 1,
    note: model.member.compatibilityTorsion ? text('beam.note.equilibrium-torsion') : undefined,
    ...(steps && whereOf(site)),
  };
}

/** Torsion loads only the two outer legs; shear is shared by them all. */
function stirrupsAt(model: BeamModel, site: TorsionSite, steps?: Step[]): Requirement {
  const { web, vc, vsd, stirrups } = site.shear;
  if (steps) recordTorsion(model, site, steps);
  const torsion = stirrupsForTorsion(
    { tsd: site.tsd, ae: site.tube.ae, fywd: web.fywd, theta: web.theta },
    steps,
  );
  const legs = stirrups?.legs ?? 2;
  const demand = outerLeg({ shear: requiredStirrups(web, vc, vsd, steps), legs, torsion }, steps);
  return {
    demand,
    capacity: stirrups && legs > 1 ? stirrups.areaPerM / legs : 0,
    ...(steps && whereOf(site)),
  };
}

function chordAt(model: BeamModel, site: TorsionSite, sign: Sign, steps?: Step[]): Requirement {
  const { position, state } = site.shear;
  const weakest = weakestNear(model, position, sign, state.kind);
  const capacity = weakest.bars.chord(sign)?.areaCm2 ?? 0;
  const clamped = sign > 0 ? state.clamped?.mx.extreme(position, sign).value : 0;
  const moment = Math.max(0, state.mx.extreme(position, sign).value, clamped ?? 0);
  const factor = amplification(model, model.zoneAt(position, sign).hasCantilever);
  const bending = capacity > 0 ? (capacity * moment * factor) / weakest.moment : 0;
  return {
    demand: chordWithTorsion(model, site, bending, steps),
    capacity,
    note: text(sign > 0 ? 'beam.face.bottom' : 'beam.face.top'),
    ...(steps && whereOf(site)),
  };
}

function strutChecks(model: BeamModel): Check[] {
  const sites = model.torsionSites();
  const warning = text('beam.warning.torsion-neglected');
  const neglected = neglectedTorsion(model)
    ? [notApplicable(strutHeading, text('beam.note.compatibility-torsion'), { warning })]
    : [];
  if (sites.length === 0 && carriesTorsion(model)) {
    return [notChecked(strutHeading, text('beam.note.no-tube')), ...neglected];
  }
  const checks = tightestOf(strutHeading, sites, (site, steps) => strutAt(model, site, steps));
  return [...checks, ...neglected];
}

function stirrupChecks(model: BeamModel): Check | Check[] {
  const sites = model.torsionSites();
  if (sites.length > 0 && lacksStirrups(model))
    return notChecked(stirrupHeading, text('beam.note.no-stirrups'));
  return tightestOf(stirrupHeading, sites, (site, steps) => stirrupsAt(model, site, steps));
}

const adaptationHeading: CheckHeading = {
  id: 'beam.compatibility-shear',
  category: 'ultimate',
  clause: '17.5.1.2',
  unit: 'kN',
};

const adaptableShear = formula({
  label: text('beam.step.adaptable-shear'),
  symbol: 'V_{Sd,max}',
  unit: 'kN',
  clause: adaptationHeading.clause,
  expression: '0.7 * vrd2',
  inputs: { vrd2: 'V_{Rd2}' },
});

function adaptationChecks(model: BeamModel): Check[] {
  return tightestOf(adaptationHeading, model.shortNeglectedSites(), ({ shear }, steps) => ({
    demand: shear.vsd,
    capacity: adaptableShear({ vrd2: shear.vrd2 }, steps),
    combination: shear.combination.name,
    place: steps && placeInSpan(shear.position.piece.span, shear.position.x),
  }));
}

export const torsionRules: BeamRule[] = [
  { heading: adaptationHeading, verify: adaptationChecks },
  { heading: strutHeading, verify: strutChecks },
  { heading: stirrupHeading, verify: stirrupChecks },
  {
    heading: barHeading,
    verify: (model) => {
      const sites = model.torsionSites();
      return SIGNS.flatMap((sign) =>
        tightestOf(barHeading, sites, (site, steps) => chordAt(model, site, sign, steps)),
      );
    },
  },
];
