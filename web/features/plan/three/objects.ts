import {
  BufferGeometry,
  CanvasTexture,
  Color,
  Float32BufferAttribute,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  SRGBColorSpace,
  type LineBasicMaterialParameters,
  type Object3D,
} from 'three';
import type { Stroke } from '../geometry/plane';
import type { Shape } from '../geometry/shapes';
import { batchesOf, edgePositions } from './solids';

const WHITE = new Color('#ffffff');
/** As in the plan, slabs are paler, so that the frame stands out. */
const SLAB_PALENESS = 0.3;
const FADED = { transparent: true, opacity: 0.045, depthWrite: false };
const IN_FRONT = { depthTest: false, transparent: true };

const geometryAt = (positions: number[]): BufferGeometry =>
  new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));

function lines(positions: number[], material: LineBasicMaterialParameters, renderOrder = 0): Object3D {
  return Object.assign(new LineSegments(geometryAt(positions), new LineBasicMaterial(material)), {
    renderOrder,
  });
}

export function memberObjects(
  shapes: readonly Shape[],
  fillOf: (shape: Shape) => string,
  isFaded: boolean,
): Object3D[] {
  const colour = new Color();
  const meshes = batchesOf(shapes).map(({ geometry, shapes: own, matrices }) => {
    const material = new MeshLambertMaterial({
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
      ...(isFaded && FADED),
    });
    const mesh = new InstancedMesh(geometry, material, own.length);
    own.forEach((shape, index) => {
      mesh.setMatrixAt(index, matrices[index]!);
      mesh.setColorAt(
        index,
        colour.set(fillOf(shape)).lerp(WHITE, shape.kind === 'slab' ? SLAB_PALENESS : 0),
      );
    });
    mesh.userData = { shapes: own };
    return mesh;
  });
  return [
    ...meshes,
    lines(edgePositions(shapes), {
      color: '#1a2230',
      transparent: true,
      opacity: isFaded ? 0.05 : 0.35,
      depthWrite: false,
    }),
  ];
}

/** Its edges show through whatever hides it. */
export function selectionObjects(shape: Shape): Object3D[] {
  return [lines(edgePositions([shape]), { color: '#f07000', ...IN_FRONT }, 2)];
}

export function strokeObjects(strokes: readonly Stroke[]): Object3D[] {
  return [
    lines(
      strokes.flatMap(({ from, to }) => [...from, ...to]),
      { color: '#0b6b68', ...IN_FRONT },
      1,
    ),
  ];
}

let pinImage: CanvasTexture | undefined;

function drawnPin(): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pen = Object.assign(canvas.getContext('2d')!, {
    fillStyle: '#6639a8',
    strokeStyle: '#ffffff',
    lineWidth: 2,
  });
  const pin = new Path2D('M32,32L23,20A11,11 0 1 1 41,20Z');
  pen.fill(pin);
  pen.stroke(pin);
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
}

export function pinObjects(shapes: readonly Shape[]): Object3D[] {
  pinImage ??= drawnPin();
  const positions = shapes.flatMap(({ centre, bottomM, topM }) => [...centre, (bottomM + topM) / 2]);
  const material = new PointsMaterial({ map: pinImage, size: 52, sizeAttenuation: false, ...IN_FRONT });
  return [Object.assign(new Points(geometryAt(positions), material), { renderOrder: 3 })];
}
