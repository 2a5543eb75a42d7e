import type { UltimateKind } from '../../../actions/factors.ts';
import { type DuctilityLimits, ductilityLimits } from '../../../code/ductility.ts';
import { editions } from '../../../code/editions.ts';
import { type Concrete, concreteOf, meanTensileStrength, moduli } from '../../../code/materials/concrete.ts';
import {
  fcdOf,
  fctdOf,
  fydOf,
  type Materials,
  materialsOf,
} from '../../../code/materials/design-strengths.ts';
import { STEEL_MODULUS, yieldStrength } from '../../../code/materials/steel.ts';
import type { Edition } from '../../../core/fields.ts';
import type { MemberContext, Resolved } from '../../kind.ts';
import type { Step } from '../../../core/formula.ts';
import type { BendingStrengths } from './bending-design.ts';
import type { BeamMember } from '../fields.ts';
import { memoised } from '../../../core/select.ts';

export interface DesignStrengths extends Materials, BendingStrengths {
  /** Names these strengths among all that were ever made. */
  serial: number;
  /** Of the stirrups, before the limit on their stress. */
  fywd: number;
  /** fctd with fck held to 60 MPa, for τRd (19.4.1). */
  slabFctd: number;
  /** How the strengths for bending were found, and those for shear. */
  steps: Step[];
  shearSteps: Step[];
}

export interface ServiceStrengths extends Concrete {
  eta1: number;
  fyk: number;
  fywk: number;
  /** How Ecs and fct,m were found. */
  steps: Step[];
}

export interface BeamMaterials {
  design: (kind: UltimateKind) => DesignStrengths;
  service: ServiceStrengths;
  ductility: DuctilityLimits;
  aggregateCm: number;
  hasPlainStirrups: boolean;
}

type MaterialFields = Pick<
  Resolved<BeamMember>,
  'concrete' | 'steel' | 'stirrupSteel' | 'uncontrolledSteel' | 'swayFrame'
>;

let serial = 0;

function materialsFor(member: MaterialFields, edition: Edition): BeamMaterials {
  const { concrete, steel, stirrupSteel = steel } = member;
  const stirrups = {
    concrete,
    steel: stirrupSteel,
    uncontrolledSteel: member.uncontrolledSteel && stirrupSteel === steel,
  };

  const design = memoised((kind: UltimateKind): DesignStrengths => {
    const [steps, shearSteps]: [Step[], Step[]] = [[], []];
    const materials = materialsOf(member, edition, kind, steps);
    fcdOf(concrete, edition, kind, shearSteps);
    fctdOf(concrete, edition, kind, shearSteps);
    return {
      ...materials,
      serial: serial++,
      blockStress: materials.alphaC * materials.etaC * materials.fcd,
      crushingStress: STEEL_MODULUS * materials.epsCu,
      fywd: fydOf(stirrups, kind, shearSteps),
      slabFctd: fctdOf({ ...concrete, fck: Math.min(concrete.fck, 60) }, edition, kind),
      steps,
      shearSteps,
    };
  });

  const steps: Step[] = [];
  moduli(concrete, edition, steps);
  meanTensileStrength(concrete, edition, steps);
  const service = {
    ...concreteOf(concrete, edition),
    eta1: editions[edition].eta1[steel],
    fyk: yieldStrength[steel],
    fywk: yieldStrength[stirrupSteel],
    steps,
  };
  return {
    design,
    service,
    ductility: ductilityLimits(concrete.fck, edition, member.swayFrame),
    aggregateCm: service.maxAggregateMm / 10,
    hasPlainStirrups: stirrupSteel === 'CA-25',
  };
}

const MOST_REMEMBERED = 64;
const known = new Map<string, BeamMaterials>();

/** A building has few, so beams share them. */
export function beamMaterialsOf({ member, edition }: MemberContext<BeamMember>): BeamMaterials {
  const { concrete, steel, stirrupSteel, uncontrolledSteel, swayFrame } = member;
  const key = edition + JSON.stringify({ concrete, steel, stirrupSteel, uncontrolledSteel, swayFrame });
  let materials = known.get(key);
  if (!materials) {
    if (known.size >= MOST_REMEMBERED) known.clear();
    materials = materialsFor(
      { concrete: { ...concrete }, steel, stirrupSteel, uncontrolledSteel, swayFrame },
      edition,
    );
    known.set(key, materials);
  }
  return materials;
}
