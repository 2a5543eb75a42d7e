import { useMemo, useState } from 'react';
import { baysOf } from '../geometry/bays';
import { distance, type Point, type Ring } from '../geometry/plane';
import type { Layout, PlacedKind, Shape } from '../geometry/shapes';
import { withAdded, withLayouts } from './draft';
import { isComplete } from './layout-fields';
import { newName } from './names';
import { opened, outlined, placed, rectangleOn, usualLayouts, type Obstacle } from './placing';
import { missingCases } from './saving';
import type { Editing } from './use-editing';

/** The tools that take more than one point. */
export type Stepped = 'beam' | 'outline' | 'opening';
export type Tool = 'select' | PlacedKind | Stepped;
type Refusal = Obstacle | 'incomplete';

export interface Drawing {
  tool: Tool;
  choose: (tool: Tool) => void;
  template?: Layout;
  setTemplate: (template: Layout) => void;
  /** The permanent and live ones, with those that saving would add. */
  loadCases: string[];
  /** The shapes of the storey. */
  own: readonly Shape[];
  /** Those given so far for the beam, outline or opening being drawn. */
  points: Ring;
  /** Why the last point made nothing. */
  obstacle: Refusal | null;
  /** With the tools that make a member of one more point. */
  wouldMake: (point: Point) => Layout | Refusal;
  put: (point: Point) => void;
  /** Ends an outline. Undefined until it has three corners. */
  close?: () => void;
}

/** The tool in hand, and what it makes of a point on one storey. */
export function useDrawing(
  { plan, draft, members, shapes, names, change }: Editing,
  storey: string,
): Drawing {
  const cases = [...plan.basis.loadCases, ...missingCases(plan.basis)];
  const namesOf = (action: string): string[] =>
    cases.filter((each) => each.action === action).map(({ name }) => name);
  const [permanent, live] = [namesOf('permanent'), namesOf('live')];
  const [templates, setTemplates] = useState(() => usualLayouts(permanent[0]!, live[0]!));
  const [{ tool, points, obstacle }, setHand] = useState<Pick<Drawing, 'tool' | 'points' | 'obstacle'>>({
    tool: 'select',
    points: [],
    obstacle: null,
  });
  const own = useMemo(() => shapes.filter((shape) => shape.storey === storey), [shapes, storey]);
  const bays = useMemo(() => (tool === 'slab' ? baysOf(own) : []), [tool, own]);
  const template = tool === 'select' || tool === 'opening' ? undefined : templates[tool];

  function made(make: (named: Layout) => Layout | Obstacle): Layout | Refusal {
    if (!template || !isComplete(template)) return 'incomplete';
    return make({ ...template, storey, name: newName(template.kind, storey, names) });
  }
  const wouldMake = (point: Point): Layout | Refusal =>
    made((named) => placed(named, point, { shapes: own, bays, from: points[0] ?? null }));

  function finish(layout: Layout | Refusal): void {
    setHand({ tool, points: [], obstacle: typeof layout === 'string' ? layout : null });
    if (typeof layout === 'string') return;
    const key = members.get(layout.name)?.key;
    change(key === undefined ? withAdded(draft, [{ layout }]) : withLayouts(plan, draft, [[key, layout]]));
  }
  const close =
    tool === 'outline' && points.length >= 3
      ? (): void => finish(made((named) => outlined(named, points, own)))
      : undefined;

  return {
    tool,
    template,
    own,
    points,
    obstacle,
    wouldMake,
    close,
    loadCases: [...permanent, ...live],
    choose: (chosen) => setHand({ tool: chosen, points: [], obstacle: null }),
    setTemplate: (layout) => setTemplates({ ...templates, [tool]: layout }),
    put(point) {
      const [first] = points;
      if (tool === 'outline' && points.some((each) => distance(each, point) === 0)) return close?.();
      if (tool === 'outline' || (!first && (tool === 'beam' || tool === 'opening')))
        return setHand({ tool, points: [...points, point], obstacle: null });
      finish(tool === 'opening' ? opened(rectangleOn(first!, point), own) : wouldMake(point));
    },
  };
}
