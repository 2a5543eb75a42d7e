import { memoised, memoisedOn, sumOf } from '../../core/select.ts';
import { netAreaOf, slabLoads } from '../../members/slab/loading.ts';
import { areaOf } from '../../plate/geometry.ts';
import { nodalLoader, type PlateLoad } from '../../plate/loads.ts';
import { cornersOf } from '../../plate/mesh/locator.ts';
import type { BarLoad, Handed, Loading } from '../frame/loading.ts';
import { FREEDOMS } from '../frame/model.ts';
import { type FrameSolver, negated, type NodalBlock, type Response } from '../frame/solver.ts';
import type { Model } from '../geometry/model.ts';
import type { Beam } from '../geometry/parts.ts';
import { meanOf } from '../geometry/polygons.ts';
import { type Fault, faultAt } from '../input.ts';
import type { FloorMesh } from './floor-mesh.ts';
import type { FloorLoads, FloorSolver, FloorState } from './floor-solver.ts';
import { floorSolverOf, meshFinder } from './kept.ts';
import { type Deck, decksOf } from './plan.ts';
import { addRailLoads, type RailRigidity } from './rails.ts';
import type { Rail } from './ties.ts';

export interface MeshedDeck extends Deck {
  mesh: FloorMesh;
  /** Its joints' unknowns, by their places among the six of every node. */
  slots: number[];
}

export interface FloorStiffness {
  /** Of the plate's gross stiffness. */
  plate: number;
  /** The same where it carries a column. */
  transferPlate: number;
  beam: (beam: Beam) => RailRigidity;
}

/** The frame's uz, ry and rx are a joint's w and its slopes along x and y, but for these signs. */
const FRAME_FREEDOMS = [2, 4, 3];
const SIGNS = [-1, 1, -1];
/** A slab with less of its area in the mesh lies under another. */
const LEAST_MESHED = 0.8;

const slotsOf = ({ joints }: Deck): number[] =>
  joints.flatMap(({ node }) => FRAME_FREEDOMS.map((freedom) => FREEDOMS * node + freedom));

const barOf = ({ beams }: Deck, { beam, index }: Rail): number => beams[beam]!.firstBar + index;

const signedOf = memoisedOn(({ condensed }: FloorSolver) => {
  const count = Math.sqrt(condensed.length);
  return condensed.map((value, i) => SIGNS[Math.floor(i / count) % 3]! * SIGNS[i % 3]! * value);
});

/** For each slab, the share of its area that is in the mesh, and what takes its loads to the nodes. */
const loadersOf = memoisedOn((mesh: FloorMesh) =>
  mesh.cellsOf.map((own, slab) => {
    const cells = own.map((cell) => mesh.cells[cell]!);
    const meshed = sumOf(cells, (cell) => areaOf(cornersOf(mesh, cell))) / netAreaOf(mesh.plan.slabs[slab]!);
    return { meshed, load: nodalLoader({ nodes: mesh.nodes, cells }) };
  }),
);

/** The plates of a building. Like floors share their mesh, their factorisations and their loads. */
export class Floors {
  readonly decks: MeshedDeck[];
  /** Those that work with the frame. */
  readonly working: MeshedDeck[];
  private readonly states = new WeakMap<Response, (deck: MeshedDeck) => FloorState>();
  private readonly railOfBar = new Map<number, { deck: MeshedDeck; rail: Rail }>();
  private readonly likeLoads = memoised((_: FloorMesh) => new Map<string, FloorLoads>());
  private readonly loadsByCase = memoised((_: MeshedDeck) => new Map<string, FloorLoads | undefined>());
  private readonly solverByDeck = memoised((stiffness: FloorStiffness) =>
    memoised(({ mesh, beams, plan }: MeshedDeck) => {
      const plate = plan.columns.some(({ isPlanted }) => isPlanted)
        ? stiffness.transferPlate
        : stiffness.plate;
      return floorSolverOf(mesh, plate, beams.map(stiffness.beam));
    }),
  );

  constructor(model: Model, refinement = 1) {
    const meshOf = meshFinder(refinement);
    this.decks = decksOf(model).map((deck) =>
      Object.assign(deck, { mesh: meshOf(deck.plan), slots: slotsOf(deck) }),
    );
    this.working = this.decks.filter(({ plan }) => plan.support === 'frame');
    for (const deck of this.working) {
      for (const rail of deck.mesh.rails) this.railOfBar.set(barOf(deck, rail), { deck, rail });
    }
  }

  /** Slabs that lie on one another, and slabs that nothing holds. */
  faults(stiffness: FloorStiffness): Fault[] {
    return this.decks.flatMap((deck) => {
      const { mesh, slabs } = deck;
      const faultOf = (key: 'covered-slab' | 'unsupported-slab', slab: number): Fault =>
        faultAt(`building.fault.${key}`, slabs[slab]!.input, meanOf(slabs[slab]!.input.outlineM));
      const covered = loadersOf(mesh).flatMap(({ meshed }, slab) =>
        meshed < LEAST_MESHED ? faultOf('covered-slab', slab) : [],
      );
      const { loose, negative } = this.solverOf(deck, stiffness).factor;
      const unheld = [...loose, ...negative].map(
        (unknown) =>
          mesh.regionOf[mesh.blocks.findIndex(({ unknowns }) => Array.from(unknowns).includes(unknown))] ?? 0,
      );
      return [...covered, ...[...new Set(unheld)].map((slab) => faultOf('unsupported-slab', slab))];
    });
  }

  solverOf(deck: MeshedDeck, stiffness: FloorStiffness): FloorSolver {
    return this.solverByDeck(stiffness)(deck);
  }

  /**
   * The loads of each slab and of each rail, or undefined where there are none. A load on a whole slab keeps its sum
   * where the mesh joined an edge to a neighbour.
   */
  loadsOf({ mesh }: MeshedDeck, onSlabs: PlateLoad[][], onRails: BarLoad[][] = []): FloorLoads | undefined {
    if ([...onSlabs, ...onRails].every(({ length }) => length === 0)) return undefined;
    const [known, key] = [this.likeLoads(mesh), JSON.stringify([onSlabs, onRails])];
    if (known.has(key)) return known.get(key);
    const [onNodes, onUnknowns] = [new Float64Array(mesh.nodes.length), new Float64Array(mesh.size)];
    loadersOf(mesh).forEach(({ meshed, load }, slab) => {
      const loads = onSlabs[slab]!.map((each) =>
        each.type === 'area' && !each.ring ? { ...each, value: each.value / meshed } : each,
      );
      load(loads, (node, force) => (onNodes[node]! += force));
    });
    onRails.forEach((loads, rail) => addRailLoads(mesh.rails[rail]!, loads, onUnknowns));
    return known.set(key, { onNodes, onUnknowns }).get(key);
  }

  /** `onBars` are the case's, where the floor works with the frame. */
  caseLoads(deck: MeshedDeck, loadCase: string, onBars?: Loading['onBars']): FloorLoads | undefined {
    const known = this.loadsByCase(deck);
    if (!known.has(loadCase)) {
      const onSlabs = deck.slabs.map(({ input }) =>
        slabLoads(input).filter((load) => load.loadCase === loadCase),
      );
      const onRails = onBars && deck.mesh.rails.map((rail) => onBars.get(barOf(deck, rail))?.loads ?? []);
      known.set(loadCase, this.loadsOf(deck, onSlabs, onRails));
    }
    return known.get(loadCase);
  }

  /** What the plates add to the frame's stiffness. */
  blocks(stiffness: FloorStiffness): NodalBlock[] {
    return this.working.map((deck) => ({
      slots: deck.slots,
      values: signedOf(this.solverOf(deck, stiffness)),
    }));
  }

  /** Solves a frame that has the plates' `blocks`. A floor's own state is found only when it is asked for. */
  solve(frame: FrameSolver, stiffness: FloorStiffness, given: Loading): Response {
    const { plated } = given;
    const loading = plated?.rest ?? given;
    const loadsOn = (deck: MeshedDeck): FloorLoads | undefined =>
      plated && this.caseLoads(deck, plated.loadCase, loading.onBars);
    const nodal = loading.nodal.slice();
    for (const deck of this.working) {
      const own = loadsOn(deck);
      const felt = own && this.solverOf(deck, stiffness).condense(own);
      felt?.forEach((force, i) => (nodal[deck.slots[i]!]! += SIGNS[i % 3]! * force));
    }
    const stateOf = memoised((deck: MeshedDeck): FloorState =>
      this.solverOf(deck, stiffness).solve(
        loadsOn(deck),
        deck.slots.map((slot, i) => SIGNS[i % 3]! * response.moves[slot]!),
      ),
    );
    const handedTo = (bar: number): Handed | undefined => {
      const found = this.railOfBar.get(bar);
      if (!found) return undefined;
      const { stations, length, before } = found.rail;
      return {
        stations,
        length,
        forces: stateOf(found.deck).onRails.subarray(3 * before, 3 * (before + stations.length)),
      };
    };
    const response = frame.solve(loading, { nodal, handedTo });
    this.states.set(response, stateOf);
    return response;
  }

  stateIn(response: Response, deck: MeshedDeck): FloorState {
    if (!response.opposite) return this.states.get(response)!(deck);
    const { plate, displacements, onJoints, onRails } = this.stateIn(response.opposite, deck);
    return {
      plate,
      displacements: negated(displacements),
      onJoints: negated(onJoints),
      onRails: negated(onRails),
    };
  }
}
