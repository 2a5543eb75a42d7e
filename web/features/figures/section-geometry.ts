/** A section's outline and bars, read from the project-file format, so that a draft is drawn with no server. */

export type Vertex = [x: number, y: number];

export type Bar = { xCm: number; yCm: number; diameterMm: number };

interface Shape {
  shape?: string;
  widthCm?: number;
  heightCm?: number;
  flangeWidthCm?: number;
  flangeThicknessCm?: number;
  webWidthCm?: number;
  diameterCm?: number;
  innerDiameterCm?: number;
  outlineCm?: Vertex[];
  holesCm?: Vertex[][];
}

interface Layer {
  face?: string;
  count?: number;
  diameterMm?: number;
  offsetCm?: number;
  fromM?: number;
  toM?: number;
}

/** What of a member is drawn. A draft may lack any of it. */
interface Drawn {
  section?: string | Shape;
  bars?: Bar[];
  layers?: Layer[];
  tendons?: { xCm: number; yCm: number; areaCm2: number }[];
}

interface Library {
  sections?: { name: string; section: Shape }[];
}

export interface SectionGeometry {
  /** The outline, then the holes. */
  rings: Vertex[][];
  widthCm: number;
  heightCm: number;
  isCircle: boolean;
  isRectangle: boolean;
  bars: Bar[];
  /** A beam's bars that do not run its whole length. */
  curtailedBars: Bar[];
  /** As bars of the same area. */
  tendons: Bar[];
}

const CIRCLE_SIDES = 72;
const MOST_BARS_IN_LAYER = 100;

function circle(centre: number, diameter: number): Vertex[] {
  return Array.from({ length: CIRCLE_SIDES }, (_, index) => {
    const angle = (2 * Math.PI * index) / CIRCLE_SIDES;
    return [centre + (diameter / 2) * Math.cos(angle), centre + (diameter / 2) * Math.sin(angle)];
  });
}

// prettier-ignore
function ringsOf(shape: Shape): Vertex[][] {
  const { widthCm: width = NaN, heightCm: height = NaN, flangeThicknessCm: flange = NaN } = shape;
  const { flangeWidthCm: top = NaN, webWidthCm: web = NaN, diameterCm = NaN, innerDiameterCm } = shape;
  const [left, right, under] = [(top - width) / 2, (top + width) / 2, height - flange];
  switch (shape.shape) {
    case 'rectangle':
      return [[[0, 0], [width, 0], [width, height], [0, height]]];
    case 'tee':
      return [[[left, 0], [right, 0], [right, under], [top, under], [top, height], [0, height], [0, under], [left, under]]];
    case 'ell':
      return [[[0, 0], [width, 0], [width, flange], [web, flange], [web, height], [0, height]]];
    case 'circle':
      return [diameterCm, ...(innerDiameterCm ? [innerDiameterCm] : [])].map((size) => circle(diameterCm / 2, size));
    default:
      return [shape.outlineCm ?? [], ...(shape.holesCm ?? [])];
  }
}

/** A layer gives no position across the beam, so its bars are spread evenly over the web. */
function layerBars(layer: Layer, shape: Shape, widthCm: number, heightCm: number, sideCm: number): Bar[] {
  const { diameterMm = NaN, offsetCm = NaN } = layer;
  const count = Math.min(layer.count ?? 0, MOST_BARS_IN_LAYER);
  const spread = (shape.shape === 'tee' ? (shape.widthCm ?? widthCm) : widthCm) - 2 * sideCm;
  const isCurtailed = layer.fromM !== undefined || layer.toM !== undefined;
  const share = (index: number): number => {
    if (isCurtailed && count < 3) return (index + 1) / (count + 1);
    return count === 1 ? 0.5 : index / (count - 1);
  };
  return Array.from({ length: count }, (_, index) => ({
    xCm: (widthCm - spread) / 2 + spread * share(index),
    yCm: layer.face === 'top' ? heightCm - offsetCm : offsetCm,
    diameterMm,
  }));
}

const isComplete = (bar: Bar): boolean => [bar.xCm, bar.yCm, bar.diameterMm].every(Number.isFinite);

/** Null when the member has no section, or too little of one to draw. */
export function sectionGeometry(member: unknown, library?: unknown): SectionGeometry | null {
  const { section, bars = [], layers = [], tendons = [] } = (member ?? {}) as Drawn;
  const named = (library as Library | undefined)?.sections?.find((entry) => entry.name === section);
  const shape = typeof section === 'string' ? named?.section : section;
  if (!shape) return null;

  const given = ringsOf(shape).map((ring) => ring.filter((vertex) => vertex.every(Number.isFinite)));
  const [xs, ys] = [(given[0] ?? []).map(([x]) => x), (given[0] ?? []).map(([, y]) => y)];
  const [left, bottom] = [Math.min(...xs), Math.min(...ys)];
  const [widthCm, heightCm] = [Math.max(...xs) - left, Math.max(...ys) - bottom];
  if (xs.length < 3 || !(widthCm > 0 && heightCm > 0)) return null;

  const sideCm = Math.min(widthCm / 3, ...layers.map((layer) => layer.offsetCm || Infinity));
  const barsOf = (chosen: Layer[]): Bar[] =>
    chosen.flatMap((layer) => layerBars(layer, shape, widthCm, heightCm, sideCm));
  const running = layers.filter((layer) => layer.fromM === undefined && layer.toM === undefined);
  return {
    rings: given.map((ring) => ring.map(([x, y]): Vertex => [x - left, y - bottom])),
    widthCm,
    heightCm,
    isCircle: shape.shape === 'circle',
    isRectangle: shape.shape === 'rectangle',
    bars: [...bars, ...barsOf(running)].filter(isComplete),
    curtailedBars: barsOf(layers.filter((layer) => !running.includes(layer))).filter(isComplete),
    tendons: tendons
      .map(({ xCm, yCm, areaCm2 }) => ({ xCm, yCm, diameterMm: 20 * Math.sqrt(areaCm2 / Math.PI) }))
      .filter(isComplete),
  };
}
