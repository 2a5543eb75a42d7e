import { type Check, type CheckHeading, compared, worstCheck } from '../../../core/check.ts';
import type { Text } from '../../../core/text.ts';
import { regionOf } from '../loading.ts';
import type { AnalysedSlab } from '../model/analysed.ts';
import { bareColumns } from '../model/layout.ts';
import { modelOf, type SlabModel } from '../model/model.ts';
import { stopsShort } from '../model/reinforcement.ts';
import { text } from '../texts.ts';
import { bendingHeading, verifyLay } from './bending.ts';
import { quietRule } from './rule.ts';

/* Slabs that are not designed for twisting moments (20.1). */

const curtailmentHeading: CheckHeading = { ...bendingHeading, id: 'slab.curtailment', clause: '20.1' };
const twistingHeading: CheckHeading = { ...bendingHeading, id: 'slab.twisting', clause: '20.1' };

/** The clause is for solid slabs on beams or walls. */
export const mayNotCurtail = ({ context: { member }, field }: AnalysedSlab): boolean =>
  member.neglectTwisting === true && !member.ribs && bareColumns(field).length === 0;

function worstSagging(heading: CheckHeading, model: SlabModel, note: Text): Check[] {
  const checks = model.lays.filter(({ face }) => face === 'bottom').flatMap((lay) => verifyLay(model, lay));
  if (checks.length === 0) return [];
  const { demand, capacity, combination, place, steps } = worstCheck(checks);
  return [
    compared(heading, { demand: demand ?? NaN, capacity: capacity ?? NaN, combination, place, steps, note }),
  ];
}

/** Bars that stop short may be there, as round an opening, but the slab must not need them. */
export const curtailment = quietRule(curtailmentHeading, (model) => {
  if (!mayNotCurtail(model)) return [];
  const { slab, analysed } = model;
  const layers = slab.layers.filter((layer) => layer.face === 'top' || !stopsShort(regionOf(slab), layer));
  if (layers.length === slab.layers.length) return [];
  return worstSagging(
    curtailmentHeading,
    modelOf(analysed, { ...slab, layers }),
    text('slab.note.curtailed'),
  );
});

export const asksForTwistingBars = ({ note }: Check): boolean => note?.key === 'slab.note.twisting';

/** Of the slab as if it had `neglectTwisting`. */
export const withoutTwisting = (untwisted: SlabModel): Check[] =>
  worstSagging(twistingHeading, untwisted, text('slab.note.untwisted'));
