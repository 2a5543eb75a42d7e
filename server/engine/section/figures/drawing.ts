import type { Figure, FigurePoint, Series } from '../../core/analysis.ts';
import type { Outline } from '../geometry/outline.ts';
import { type Edge, edgesOf, type Point, type Ring } from '../geometry/plane.ts';
import type { Section, StressedTendon } from '../geometry/section.ts';
import type { StrainPlane } from '../solver/state.ts';
import { text } from '../texts.ts';

type StrainAt = (point: Point) => number;

/** One set of stirrups, by their outer faces. */
export interface Ties {
  hoops: readonly Ring[];
  crossTies: readonly Edge[];
}

const toPath = (ring: Ring): FigurePoint[] => ring.map(([x, y]) => ({ x, y }));

function zeroBetween(from: Point, to: Point, strainAt: StrainAt): Point[] {
  const [start, end] = [strainAt(from), strainAt(to)];
  if (start > 0 === end > 0) return [];
  const share = start / (start - end);
  return [[from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]];
}

function compressedPart(ring: Ring, strainAt: StrainAt): Ring {
  return edgesOf(ring).flatMap(([from, to]) => [
    ...(strainAt(from) > 0 ? [from] : []),
    ...zeroBetween(from, to, strainAt),
  ]);
}

function planeSeries({ rings, centroidCm }: Outline, { strain, kx, ky }: StrainPlane): Series[] {
  const strainAt: StrainAt = ([x, y]) => strain + (kx * (y - centroidCm.y) + ky * (x - centroidCm.x)) / 100;
  const compressed = rings.map((ring) => compressedPart(ring, strainAt)).filter((ring) => ring.length > 2);
  const axis = edgesOf(rings[0]!).flatMap(([from, to]) => zeroBetween(from, to, strainAt));
  const series: Series[] = [
    {
      mark: 'area',
      role: 'compression',
      label: text('section.figure.compressed'),
      paths: compressed.map(toPath),
    },
    {
      mark: 'line',
      role: 'limit',
      label: text('section.figure.neutral-axis'),
      paths: axis.length ? [toPath(axis)] : [],
    },
  ];
  return series.filter(({ paths }) => paths.length > 0);
}

function dimensions({ widthCm, heightCm }: Outline): Series {
  const gap = 0.12 * Math.max(widthCm, heightCm);
  const below = { x: widthCm / 2, y: -gap / 2, label: text('section.figure.length', { value: widthCm }) };
  const beside = { x: -gap, y: heightCm / 2, label: text('section.figure.length', { value: heightCm }) };
  return { mark: 'labels', role: 'guide', paths: [[below, beside]] };
}

function tendonSeries({ centroidCm }: Outline, tendons: readonly StressedTendon[]): Series {
  const circles = tendons.map(({ x, y, area }) => ({
    x: centroidCm.x + 100 * x,
    y: centroidCm.y + 100 * y,
    radius: 100 * Math.sqrt(area / Math.PI),
  }));
  return { mark: 'circles', role: 'load', label: text('section.figure.tendons'), paths: [circles] };
}

function tieSeries({ hoops, crossTies }: Ties): Series[] {
  const paths = [...hoops.map((ring) => [...ring, ring[0]!]), ...crossTies].map(toPath);
  if (paths.length === 0) return [];
  return [{ mark: 'line', role: 'steel', label: text('section.figure.stirrups'), paths }];
}

/** In cm. With a plane, it shows the compressed zone and the neutral axis. */
export function sectionDrawing(
  { outline, bars, tendons }: Pick<Section, 'outline' | 'bars' | 'tendons'>,
  plane?: StrainPlane | null,
  ties?: Ties,
): Figure {
  const circles = bars.map(({ xCm, yCm, diameterMm }) => ({
    x: xCm,
    y: yCm,
    radius: diameterMm / 20,
    label: text('section.figure.bar', { diameter: diameterMm }),
  }));
  return {
    id: 'section',
    kind: 'drawing',
    title: text('section.figure.drawing'),
    series: [
      { mark: 'area', role: 'concrete', paths: outline.rings.map(toPath) },
      ...(plane ? planeSeries(outline, plane) : []),
      ...(ties ? tieSeries(ties) : []),
      { mark: 'circles', role: 'steel', paths: [circles] },
      ...(tendons ? [tendonSeries(outline, tendons)] : []),
      dimensions(outline),
    ],
  };
}
