import type { Combination } from '../../actions/fields.ts';
import type { MemberContext } from '../kind.ts';
import { worstWeights } from './analysis/superposition.ts';
import type { BeamForces } from './analysis/forces.ts';
import { type BeamNode, isSupport } from './analysis/layout.ts';
import { fullLoading, loadedSpans, type Loading, reactionOf } from './analysis/loading.ts';
import { type Response, sidesOf } from './analysis/response.ts';
import { loadedBeamOf } from './model/model.ts';
import { SIGNS } from './model/moment-sites.ts';
import { sumOf } from '../../core/select.ts';
import type { BeamMember } from './fields.ts';

/** What the beam puts on one support under one loading, so that the values of a row act together. */
export interface SupportLoad {
  /** Its place in `supports`, from 1. */
  support: number;
  combination: string;
  /** The spans, from 1, that carry the live load. Null when all of them do. */
  loadedSpans: number[] | null;
  /** Downward, in kN: negative is uplift. */
  force: number;
  /** Clockwise, and about the beam's axis, in kN·m. */
  moment: number;
  torque: number;
}

/** With the live load on every span, and in the patterns that give the largest and least force and moment. */
function loadingsFor(
  forces: BeamForces,
  responses: readonly Response[],
  node: BeamNode,
  combination: Combination,
): Loading[] {
  const components = node.rotational > 0 ? (['force', 'moment'] as const) : (['force'] as const);
  const patterns = components.flatMap((component) => {
    const effects = responses.map(({ reactions }) => reactions[node.index]?.[component] ?? 0);
    return SIGNS.map((sign) => ({
      combination,
      weights: worstWeights(forces.parts, combination, effects, sign),
    }));
  });
  const all = [fullLoading(forces, combination), ...patterns];
  return [...new Map(all.map((loading) => [loading.weights.join(), loading])).values()];
}

/** A torque that stands on the support goes straight into it, and the diagram does not show it. */
function torquesOn(forces: BeamForces, responses: readonly Response[], { x }: BeamNode): number[] {
  return responses.map(({ t }, part) => {
    const [left, right] = sidesOf(t, forces.pieces, x);
    const standing = (forces.parts[part]?.loads ?? []).flatMap((load) =>
      load.kind === 'torque' && load.at === x ? load.value : [],
    );
    return right - left + sumOf(standing, (value) => value);
  });
}

export function supportLoads(
  forces: BeamForces,
  responses: readonly Response[],
  combinations: readonly Combination[],
): SupportLoad[] {
  return forces.layout.nodes.filter(isSupport).flatMap((node) => {
    const torques = torquesOn(forces, responses, node);
    return combinations
      .flatMap((combination) => loadingsFor(forces, responses, node, combination))
      .map((loading) => ({
        support: node.number,
        combination: loading.combination.name,
        loadedSpans: loadedSpans(forces, loading),
        ...reactionOf(responses, loading.weights, node.index),
        torque: torques.reduce((sum, torque, part) => sum + torque * (loading.weights[part] ?? 0), 0),
      }));
  });
}

export function unfactoredSupportLoads(
  forces: BeamForces,
  combinations: readonly Combination[],
): SupportLoad[] {
  const elastic = forces.parts.map(({ response }) => response);
  return supportLoads(
    forces,
    elastic,
    combinations.filter(({ kind }) => kind === 'foundation'),
  );
}

/** For the `foundation` combinations. Empty for a shape that the beam analysis does not take. */
export function beamFoundationLoads(context: MemberContext<BeamMember>): SupportLoad[] {
  const beam = loadedBeamOf(context);
  return beam ? unfactoredSupportLoads(beam.forces, context.combinations) : [];
}

/** The largest ultimate force with which the beam pulls up on a support, in kN; zero when it never does. */
export function upliftAt({ ultimate }: BeamForces, node: BeamNode): number {
  const pulls = ultimate.map(({ responses, superposition }) => {
    const effects = responses.map(({ reactions }) => reactions[node.index]?.force ?? 0);
    return superposition.extremes(effects).down.value;
  });
  return Math.max(0, ...pulls);
}
