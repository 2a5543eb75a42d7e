import { memoised, sumOf } from '../../core/select.ts';
import { ownWeightOf } from '../../members/slab/loading.ts';
import { type CaseField, nodalMoments, type SlabField } from '../../plate/field.ts';
import { rotated } from '../../plate/geometry.ts';
import type { FloorMesh } from '../floors/floor-mesh.ts';
import type { FloorState } from '../floors/floor-solver.ts';
import type { Floors, FloorStiffness, MeshedDeck } from '../floors/floors.ts';
import { isDeep, isWall } from '../floors/holders.ts';
import { deflectionsOf, type Panel, panelOf } from '../floors/panel.ts';
import type { Response } from '../frame/solver.ts';
import type { Slab } from '../geometry/parts.ts';
import { allRounded, rounded } from './forces.ts';

/** A load case's field in whole numbers, which are short to store: hundredths of kN·m/m, and micrometres. */
export interface SlabRow extends Omit<CaseField, 'moments' | 'deflectionsMm'> {
  moments: number[];
  deflections?: number[];
}

export type SlabGeometry = Omit<SlabField, 'cases'>;

const MOMENT_SCALE = 100;
const DEFLECTION_SCALE = 1000;
/** A case that does not load a slab, and moves it by no more than this, is left out of it. In kN·m/m and kN. */
const NEGLIGIBLE = 0.05;

export function caseFieldOf({ loadCase, moments, deflections, heads }: SlabRow): CaseField {
  return {
    loadCase,
    moments: moments.map((value) => value / MOMENT_SCALE),
    deflectionsMm: deflections?.map((value) => value / DEFLECTION_SCALE) ?? [],
    heads,
  };
}

/** Reads each slab's part of the floors' states. */
export class SlabReader {
  private readonly places = new Map<Slab, { deck: MeshedDeck; index: number }>();
  private readonly panels = memoised((mesh: FloorMesh) =>
    memoised((index: number) => {
      const panel = panelOf(mesh, index);
      const { patch, borders, heads } = panel;
      return { panel, shared: allRounded({ nodes: patch.nodes, cells: patch.cells, borders, heads }, 1e4) };
    }),
  );
  private readonly ownWeight: (deck: MeshedDeck) => FloorState;

  constructor(
    private readonly floors: Floors,
    private readonly service: FloorStiffness,
  ) {
    for (const deck of floors.decks)
      deck.slabs.forEach((slab, index) => this.places.set(slab, { deck, index }));
    this.ownWeight = memoised((deck: MeshedDeck) =>
      floors.solverOf(deck, service).solve(floors.loadsOf(deck, ({ input }) => ownWeightOf(input))),
    );
  }

  private readonly apart = memoised((deck: MeshedDeck) =>
    memoised((loadCase: string) =>
      this.floors.solverOf(deck, this.service).solve(this.floors.caseLoads(deck, loadCase)),
    ),
  );

  geometryOf(slab: Slab): SlabGeometry {
    const { deck, index } = this.places.get(slab)!;
    const {
      panel,
      shared: { heads, ...shared },
    } = this.panels(deck.mesh)(index);
    const { plan } = deck;
    const { columns, hasWalls } = plan.slabs[index]!;
    const isOnlyBracing =
      deck.columns.some(({ base, top }) => !base.isFoundation || top.above.length > 0) &&
      plan.columns.every(
        (column) => !isWall(column) && !column.beams.some((beam) => isDeep(plan, plan.slabs[index]!, beam)),
      );
    return {
      ...shared,
      ...(isOnlyBracing && { isOnlyBracing }),
      ...(plan.support === 'clamped' && { isCanopy: true as const }),
      columns: heads.map((head, i) => ({ name: deck.columns[columns[i]!]!.input.name, ...head })),
      ...(hasWalls && {
        ownWeightMm: deflectionsOf(panel, this.ownWeight(deck).displacements).map((value) => rounded(value)),
      }),
    };
  }

  /** What the plate hands a column, and with it any shallow beam, which punches through with the slab. */
  private headsOf(
    { deck, index }: { deck: MeshedDeck; index: number },
    panel: Panel,
    state: FloorState,
    response: Response,
  ): NonNullable<CaseField['heads']> {
    const slab = deck.plan.slabs[index]!;
    return slab.columns.flatMap((each, i) => {
      if (!panel.heads[i]!.punching) return [];
      const { joint, angle, beams } = deck.plan.columns[each]!;
      const shallow = beams.filter((beam) => !isDeep(deck.plan, slab, beam));
      const throughBeams = sumOf(shallow, (beam) => {
        const { contacts, firstBar } = deck.beams[beam]!;
        const at = contacts.findIndex((contact) => contact.joint === deck.joints[joint]);
        return (
          (at + 1 < contacts.length ? response.at(firstBar + at, 0).vy : 0) -
          (at > 0 ? response.at(firstBar + at - 1, 1).vy : 0)
        );
      });
      const [my, mx] = rotated([state.onJoints[3 * joint + 1]!, state.onJoints[3 * joint + 2]!], -angle);
      return {
        n: rounded(state.onJoints[3 * joint]! + throughBeams, 100),
        mx: rounded(mx, 100),
        my: rounded(my, 100),
      };
    });
  }

  /** None where the case neither loads the slab nor moves it. `isOwn` says whether the response holds the case's loads. */
  rowsOf(
    slab: Slab,
    loadCase: string,
    response: Response,
    { isService, isOwn }: Record<'isService' | 'isOwn', boolean>,
  ): SlabRow[] {
    const place = this.places.get(slab)!;
    const { selfWeightCase, loads } = slab.input;
    const isLoaded =
      isOwn && (loadCase === selfWeightCase || loads.some((load) => load.loadCase === loadCase));
    const isApart = place.deck.plan.support !== 'frame';
    if (isApart && !isLoaded && !(isOwn && place.deck.slabs.length > 1)) return [];
    const { panel } = this.panels(place.deck.mesh)(place.index);
    const state = isApart ? this.apart(place.deck)(loadCase) : this.floors.stateIn(response, place.deck);
    const moments = nodalMoments(panel.patch, panel.elements, state.displacements).map(
      (value) => rounded(state.plate * MOMENT_SCALE * value, 1) | 0,
    );
    const heads = this.headsOf(place, panel, state, response);
    const isFelt =
      moments.some((value) => Math.abs(value) > MOMENT_SCALE * NEGLIGIBLE) ||
      heads.some(({ n }) => Math.abs(n) > NEGLIGIBLE);
    const deflections =
      isService &&
      deflectionsOf(panel, state.displacements).map((value) => rounded(DEFLECTION_SCALE * value, 1) | 0);
    return isLoaded || isFelt
      ? [{ loadCase, moments, ...(deflections && { deflections }), ...(heads.length > 0 && { heads }) }]
      : [];
  }
}
