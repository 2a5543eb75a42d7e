import { memoised, memoisedOn, sumOf } from '../../core/select.ts';
import { ownWeightOf } from '../../members/slab/loading.ts';
import { type CaseField, momentRows, type SlabField } from '../../plate/field.ts';
import { rotated } from '../../plate/geometry.ts';
import type { FloorMesh } from '../floors/floor-mesh.ts';
import type { FloorLoads, FloorSolver, FloorState } from '../floors/floor-solver.ts';
import type { Floors, FloorStiffness, MeshedDeck } from '../floors/floors.ts';
import { deflectionsOf, type Panel, panelOf } from '../floors/panel.ts';
import type { Response } from '../frame/solver.ts';
import { isWall, legsOf } from '../geometry/heads.ts';
import type { Slab } from '../geometry/parts.ts';
import { allRounded, rounded, whole } from './forces.ts';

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

/** With a `sign` of −1, under the opposite loads. */
export function signedRow(row: SlabRow, sign: number): SlabRow {
  if (sign > 0) return row;
  const negated = (values: number[]): number[] => values.map((value) => 0 - value);
  const { loadCase, moments, deflections, heads } = row;
  return {
    loadCase,
    moments: negated(moments),
    ...(deflections && { deflections: negated(deflections) }),
    ...(heads && { heads: heads.map(({ n, mx, my }) => ({ n: 0 - n, mx: 0 - mx, my: 0 - my })) }),
  };
}

function wholeNumbers(values: ArrayLike<number>, scale: number): number[] {
  const numbers = new Array<number>(values.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = whole(scale * values[i]!) | 0;
  return numbers;
}

/** A slab's part of a mesh, and of each state of it. Like floors that stand apart from the frame share their states. */
function readerOf(
  mesh: FloorMesh,
  index: number,
): {
  panel: Panel;
  shared: Pick<SlabField, 'nodes' | 'cells' | 'borders'> & Pick<Panel, 'heads'>;
  momentsIn: (state: FloorState) => number[];
  deflectionsIn: (state: FloorState) => number[];
} {
  const panel = panelOf(mesh, index);
  const { patch, borders, heads } = panel;
  const rows = momentRows(patch, panel.elements);
  const read = (reading: (state: FloorState) => number[]): typeof reading =>
    mesh.plan.support === 'frame' ? reading : memoisedOn(reading);
  return {
    panel,
    shared: { ...allRounded({ nodes: patch.nodes, borders, heads }, 1e4), cells: patch.cells },
    momentsIn: read(({ displacements, plate }) =>
      wholeNumbers(rows.times(displacements), plate * MOMENT_SCALE),
    ),
    deflectionsIn: read(({ displacements }) =>
      wholeNumbers(deflectionsOf(panel, displacements), DEFLECTION_SCALE),
    ),
  };
}

const readersOf = memoisedOn((mesh: FloorMesh) => memoised((index: number) => readerOf(mesh, index)));

/** Reads each slab's part of the floors' states. */
export class SlabReader {
  private readonly places = new Map<Slab, { deck: MeshedDeck; index: number }>();
  private readonly clampedStates = memoised(
    (_: FloorSolver) => new Map<FloorLoads | undefined, FloorState>(),
  );
  private readonly ownWeight = memoised((deck: MeshedDeck) =>
    this.clamped(
      deck,
      this.floors.loadsOf(
        deck,
        deck.slabs.map(({ input }) => ownWeightOf(input)),
      ),
    ),
  );

  constructor(
    private readonly floors: Floors,
    private readonly service: FloorStiffness,
  ) {
    for (const deck of floors.decks)
      deck.slabs.forEach((slab, index) => this.places.set(slab, { deck, index }));
  }

  /** At service stiffness, with its joints held. */
  private clamped(deck: MeshedDeck, loads: FloorLoads | undefined): FloorState {
    const solver = this.floors.solverOf(deck, this.service);
    const states = this.clampedStates(solver);
    if (!states.has(loads)) states.set(loads, solver.solve(loads));
    return states.get(loads)!;
  }

  geometryOf(slab: Slab): SlabGeometry {
    const { deck, index } = this.places.get(slab)!;
    const {
      panel,
      shared: { heads, ...shared },
    } = readersOf(deck.mesh)(index);
    const { plan } = deck;
    const { columns, hasWalls } = plan.slabs[index]!;
    const isOnlyBracing =
      deck.columns.some(({ base, top }) => !base.isFoundation || top.above.length > 0) &&
      deck.columns.every(
        (column, i) =>
          plan.columns[i]!.isPlanted ||
          (!isWall(column) && column.top.beams.every((beam) => legsOf(beam, column, slab).length === 0)),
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

  /** What the plate hands a column, and with it any shallow beam or stub, which punches through with the slab. */
  private headsOf(
    { deck, index }: { deck: MeshedDeck; index: number },
    panel: Panel,
    state: FloorState,
    response: Response,
  ): NonNullable<CaseField['heads']> {
    const slab = deck.plan.slabs[index]!;
    return slab.columns.flatMap((each, i) => {
      if (!panel.heads[i]!.punching) return [];
      const [{ joint }, angle] = [deck.plan.columns[each]!, panel.angles[i]!];
      const column = deck.columns[each]!;
      const shallow = column.top.beams.filter(
        (beam) => deck.beams.includes(beam) && legsOf(beam, column, deck.slabs[index]!).length === 0,
      );
      const throughBeams = sumOf(shallow, ({ contacts, firstBar }) => {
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
  rowOf(
    slab: Slab,
    loadCase: string,
    response: Response,
    { isService, isOwn }: Record<'isService' | 'isOwn', boolean>,
  ): SlabRow | undefined {
    const place = this.places.get(slab)!;
    const { selfWeightCase, loads } = slab.input;
    const isLoaded =
      isOwn && (loadCase === selfWeightCase || loads.some((load) => load.loadCase === loadCase));
    const isApart = place.deck.plan.support !== 'frame';
    if (isApart && !isLoaded && !(isOwn && place.deck.slabs.length > 1)) return undefined;
    const { deck, index } = place;
    const { panel, momentsIn, deflectionsIn } = readersOf(deck.mesh)(index);
    const state = isApart
      ? this.clamped(deck, this.floors.caseLoads(deck, loadCase))
      : this.floors.stateIn(response, deck);
    const moments = momentsIn(state);
    const heads = this.headsOf(place, panel, state, response);
    const isFelt =
      moments.some((value) => Math.abs(value) > MOMENT_SCALE * NEGLIGIBLE) ||
      heads.some(({ n }) => Math.abs(n) > NEGLIGIBLE);
    if (!isLoaded && !isFelt) return undefined;
    return {
      loadCase,
      moments,
      ...(isService && { deflections: deflectionsIn(state) }),
      ...(heads.length > 0 && { heads }),
    };
  }
}
