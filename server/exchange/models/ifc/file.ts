import { createRequire } from 'node:module';
import type * as WebIfc from 'web-ifc';
import { Unreadable } from '../../findings.ts';
import { text } from '../../texts/catalogue.ts';
import { type Matrix, minus, scaled, transformed, type Vector } from './space.ts';

export type Triangle = [Vector, Vector, Vector];
/** The triangles of each of an element's solids. */
export type Mesh = Triangle[][];

const REFERENCE = 5;
const CIRCLE_SEGMENTS = 24;
/** Of one member. More is a sculpture, and is left out. */
const MOST_TRIANGLES = 100_000;
/** A model further than this from the origin is on a survey's grid. */
const FAR_M = 1000;

const valueOf = (held: unknown): unknown =>
  typeof held === 'object' && held !== null && 'value' in held ? held.value : held;

function numberOf(held: unknown): number | undefined {
  const value = valueOf(held);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

/** A line of the file. An attribute that is absent, or of another type, is undefined. */
export class Entity {
  constructor(
    private readonly file: IfcFile,
    readonly id: number,
    /** Such as `IfcColumn`. */
    readonly type: string,
    private readonly line: Record<string, unknown>,
  ) {}

  get name(): string {
    return this.text('Name')?.trim() || `#${this.id}`;
  }

  value(attribute: string): unknown {
    return valueOf(this.line[attribute]) ?? undefined;
  }

  /** The type that a value is wrapped in, in capitals. */
  measure(attribute: string): string | undefined {
    return (this.line[attribute] as { name?: string } | null)?.name;
  }

  text(attribute: string): string | undefined {
    const value = this.value(attribute);
    return typeof value === 'string' ? value : undefined;
  }

  number(attribute: string): number | undefined {
    return numberOf(this.line[attribute]);
  }

  /** Of a list, or of a list of lists. */
  numbers(attribute: string): number[] {
    return [this.line[attribute] ?? []].flat(2).map((each) => numberOf(each) ?? NaN);
  }

  /** Of a point or a direction. */
  get vector(): Vector {
    const [x = NaN, y = NaN, z = 0] = [...this.numbers('Coordinates'), ...this.numbers('DirectionRatios')];
    return [x, y, z];
  }

  refs(...attributes: string[]): Entity[] {
    return attributes
      .flatMap((attribute) => this.line[attribute] as { type?: number } | null)
      .flatMap((held) => (held?.type === REFERENCE && this.file.entity(numberOf(held))) || []);
  }

  ref(attribute: string): Entity | undefined {
    return this.refs(attribute)[0];
  }
}

/** On demand, and not by `import`, which would parse its 5 MB three times. */
const load = (): typeof WebIfc => createRequire(import.meta.url)('web-ifc') as typeof WebIfc;

/** An open file. Its geometry is given in metres, with z up. */
export class IfcFile {
  /** Lines that are referred to, and are absent or cannot be read. */
  readonly broken = new Set<number>();
  /** What is taken off every point. */
  origin: Vector | undefined;
  private readonly entities = new Map<number, Entity | undefined>();

  private constructor(
    private readonly api: WebIfc.IfcAPI,
    private readonly model: number,
  ) {}

  /** Each file has an instance of its own, so that none inherits the memory or the damage of another. */
  static async open(step: Uint8Array): Promise<IfcFile> {
    const { IfcAPI, LogLevel } = load();
    const api = new IfcAPI();
    await api.Init(undefined, true);
    api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
    const model = attempt(() => api.OpenModel(step, { CIRCLE_SEGMENTS })) ?? -1;
    if (model < 0) throw new Unreadable(text('ifc.damaged'));
    return new IfcFile(api, model);
  }

  entity(id: number | undefined): Entity | undefined {
    if (!id) return undefined;
    if (!this.entities.has(id)) {
      const entity = attempt(() => {
        const line = this.api.GetLine(this.model, id) as Record<string, unknown> & { type: number };
        return new Entity(this, id, this.api.GetNameFromTypeCode(line.type), line);
      });
      if (!entity) this.broken.add(id);
      this.entities.set(id, entity);
    }
    return this.entities.get(id);
  }

  /** With its subtypes, in the file's order. */
  all(type: string): Entity[] {
    const code = this.api.GetTypeCodeFromName(type.toUpperCase());
    const ids = attempt(() => [...this.api.GetLineIDsWithType(this.model, code, true)]) ?? [];
    return ids.sort((a, b) => a - b).flatMap((id) => this.entity(id) ?? []);
  }

  /** For each object, what the relations of a type lead to. */
  related(type: string, from: string, to: string): (entity: Entity) => Entity[] {
    const found = new Map<Entity, Entity[]>();
    for (const relation of this.all(type)) {
      const targets = to === '' ? [relation] : relation.refs(to);
      for (const source of relation.refs(from)) {
        const list = found.get(source) ?? found.set(source, []).get(source)!;
        for (const target of targets) list.push(target);
      }
    }
    return (entity) => found.get(entity) ?? [];
  }

  /** In the file's unit of length. */
  placementOf(product: Entity): Matrix {
    const id = product.ref('ObjectPlacement')?.id;
    if (!id) return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    return attempt(() => this.api.GetWorldTransformMatrix(this.model, id)) ?? [];
  }

  /** Takes a product's own points to the building's. */
  locator(product: Entity, metres: number): (point: Vector) => Vector {
    const matrix = this.placementOf(product);
    return (point) => this.nearOrigin(scaled(transformed(matrix, point), metres));
  }

  /** Empty if any of it cannot be built. */
  meshOf({ id }: Entity): Mesh {
    const mesh = attempt(() => {
      const { geometries } = this.api.GetFlatMesh(this.model, id);
      return Array.from({ length: geometries.size() }, (_, index) => this.solidOf(geometries.get(index)));
    });
    const triangles = mesh?.flat() ?? [];
    const isSound = triangles.every((corners) => corners.flat().every((each) => Math.abs(each) < 1e5));
    return mesh && isSound && triangles.length <= MOST_TRIANGLES ? mesh.filter(({ length }) => length) : [];
  }

  /** The centre lines of an element's swept disks. */
  disksOf({ id }: Entity): { points: Vector[]; radiusM: number }[] {
    const disks = attempt(() => this.api.GetSweptDiskAxes(this.model, id)) ?? [];
    return disks.map(({ points, radius, flatTransformation: matrix }) => ({
      points: Array.from({ length: points.length / 3 }, (_, index) =>
        this.meshPoint(matrix, points, 3 * index),
      ),
      radiusM: radius * Math.hypot(matrix[0]!, matrix[1]!, matrix[2]!),
    }));
  }

  private solidOf({ geometryExpressID, flatTransformation }: WebIfc.PlacedGeometry): Triangle[] {
    const geometry = this.api.GetGeometry(this.model, geometryExpressID);
    const vertices = this.api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
    const indices = this.api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
    geometry.delete();
    // Each vertex is followed by its normal.
    const corner = (at: number): Vector => this.meshPoint(flatTransformation, vertices, 6 * indices[at]!);
    return Array.from({ length: Math.min(indices.length / 3, MOST_TRIANGLES + 1) }, (_, index) => [
      corner(3 * index),
      corner(3 * index + 1),
      corner(3 * index + 2),
    ]);
  }

  /** web-ifc's meshes have y up. */
  private meshPoint(matrix: Matrix, values: ArrayLike<number>, at: number): Vector {
    const [x, up, south] = transformed(matrix, [values[at]!, values[at + 1]!, values[at + 2]!]);
    return this.nearOrigin([x, -south, up]);
  }

  /** By whole kilometres, so that every revision moves alike. */
  private nearOrigin(point: Vector): Vector {
    const shift = (metres: number): number =>
      Math.abs(metres) > FAR_M && Math.abs(metres) < 1e8 ? Math.round(metres / FAR_M) * FAR_M : 0;
    this.origin ??= [shift(point[0]), shift(point[1]), 0];
    return minus(point, this.origin);
  }
}

/** web-ifc throws, from its script or its WebAssembly, on a line that it cannot read. */
function attempt<Value>(call: () => Value): Value | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
