import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { useNumbers, type Numbers } from '@/lib/format/use-numbers';
import type { FigurePoint, Series } from './figure';
import { FigureView } from './figure-view';
import { sectionGeometry, type Bar, type SectionGeometry, type Vertex } from './section-geometry';
import { sectionTies } from './section-ties';

const toPoints = (ring: Vertex[]): FigurePoint[] => ring.map(([x, y]) => ({ x, y }));

function dimensions(
  { widthCm, heightCm, isCircle }: SectionGeometry,
  numbers: Numbers,
  maxHeight: number,
): Series[] {
  // About ten pixels, at the size that the section is likely to be drawn.
  const gap = 10 * Math.max(widthCm / 200, heightCm / (maxHeight - 56));
  const below = {
    x: widthCm / 2,
    y: -2 * gap,
    label: `${isCircle ? 'Ø ' : ''}${numbers.quantity(widthCm, 'cm')}`,
  };
  const beside = { x: -3.3 * gap, y: heightCm / 2, label: numbers.quantity(heightCm, 'cm') };
  const across = [0, widthCm].map((end) =>
    toPoints([
      [widthCm / 2, -gap],
      [end, -gap],
    ]),
  );
  const up = [0, heightCm].map((end) =>
    toPoints([
      [-gap, heightCm / 2],
      [-gap, end],
    ]),
  );
  return [
    { mark: 'arrows', role: 'guide', paths: isCircle ? across : [...across, ...up] },
    { mark: 'labels', role: 'guide', paths: [isCircle ? [below] : [below, beside]] },
  ];
}

/** "4 Ø20 + 2 Ø12,5" */
function schedule(bars: Bar[], numbers: Numbers): string {
  const diameters = [...new Set(bars.map((bar) => bar.diameterMm))].sort((a, b) => b - a);
  const count = (diameter: number): number => bars.filter((bar) => bar.diameterMm === diameter).length;
  return diameters.map((diameter) => `${count(diameter)} Ø${numbers.number(diameter)}`).join(' + ');
}

function barPoints(bars: Bar[], numbers: Numbers): FigurePoint[] {
  return bars.map(({ xCm, yCm, diameterMm }) => ({
    x: xCm,
    y: yCm,
    radius: diameterMm / 20,
    label: `Ø${numbers.number(diameterMm)} · x ${numbers.number(xCm)} · y ${numbers.number(yCm)}`,
  }));
}

interface SectionDrawingProps {
  /** In the project-file format. */
  member: unknown;
  /** The project's library, for a section given by name. */
  library?: unknown;
  maxHeight?: number;
}

/** A member's cross-section to scale. Nothing for a member that has none. */
export function SectionDrawing({ member, library, maxHeight = 220 }: SectionDrawingProps): ReactNode {
  const t = useTranslations('figures');
  const numbers = useNumbers();
  const series = useMemo((): Series[] | null => {
    const geometry = sectionGeometry(member, library);
    if (!geometry) return null;
    const { rings, bars, curtailedBars } = geometry;
    const tendons = geometry.tendons.map(({ xCm, yCm, diameterMm }) => ({
      x: xCm,
      y: yCm,
      radius: diameterMm / 20,
    }));
    const curtailed = curtailedBars.length > 0 ? t('curtailed') : null;
    return [
      { mark: 'area', role: 'concrete', paths: rings.map(toPoints) },
      { mark: 'line', role: 'steel', paths: sectionTies(member, geometry).map(toPoints) },
      ...dimensions(geometry, numbers, maxHeight),
      { mark: 'circles', role: 'steel', label: schedule(bars, numbers), paths: [barPoints(bars, numbers)] },
      { mark: 'circles', role: 'second', label: curtailed, paths: [barPoints(curtailedBars, numbers)] },
      { mark: 'circles', role: 'load', label: tendons.length > 0 ? t('tendons') : null, paths: [tendons] },
    ];
  }, [member, library, numbers, maxHeight, t]);
  if (!series) return null;
  return (
    <FigureView
      figure={{ id: 'section', kind: 'drawing', title: t('section'), series }}
      maxHeight={maxHeight}
      hideTitle
    />
  );
}
