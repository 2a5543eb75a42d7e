import { useState } from 'react';
import type { Dragging } from '../drawing/plan-drawing';
import { distance, distanceAlong, pointOn, type Point } from '../geometry/plane';
import type { Layout, Shape } from '../geometry/shapes';
import type { Snap } from '../geometry/snapping';
import { withLayouts } from './draft';
import { cornerGrips, moved, type Grip } from './moving';
import type { Editing } from './use-editing';

const GRIP_PIXELS = 8;

interface Moving extends Dragging {
  grips: Grip[];
  /** While something is dragged: where it is, and what would change on this storey, or null if it cannot go there. */
  drag?: { from: Point; to: Snap; layouts: Layout[] | null };
}

interface Scene {
  selected: Shape | undefined;
  /** The shapes of the storey. */
  own: readonly Shape[];
  isOnAllStoreys: boolean;
  snapped: (point: Point, scale: number, without: Shape) => Snap;
}

/** Only the selected member is dragged, so that a drag from anywhere else still pans. */
export function useMoving(editing: Editing, { selected, own, isOnAllStoreys, snapped }: Scene): Moving {
  const { plan, draft, members, shapes, change } = editing;
  const [hand, setHand] = useState<{ grip: Grip; grabbed: Point; to?: Snap } | null>(null);
  const held = hand?.grip.shape === selected ? hand : null;
  const grips = selected ? cornerGrips(selected) : [];

  function gripAt(point: Point, scale: number, shape?: Shape): Grip | undefined {
    const corner = grips.find(({ at }) => distance(at, point) * scale <= GRIP_PIXELS);
    if (corner || !shape || shape !== selected || shape.kind === 'slab') return corner;
    return { shape, at: shape.axis ? pointOn(shape.axis, distanceAlong(shape.axis, point)) : shape.centre };
  }

  return {
    grips,
    drag: held?.to && { from: held.grip.at, to: held.to, layouts: moved(held.grip, held.to.point, own) },
    onGrab(grabbed, scale, shape) {
      const grip = gripAt(grabbed, scale, shape);
      setHand(grip ? { grip, grabbed } : null);
      return grip !== undefined;
    },
    onDrag([x, y], scale) {
      if (!held) return;
      const { grip, grabbed } = held;
      const point: Point = [grip.at[0] + x - grabbed[0], grip.at[1] + y - grabbed[1]];
      setHand({ ...held, to: snapped(point, scale, grip.shape) });
    },
    onRelease(isDropped) {
      setHand(null);
      const layouts = isDropped && held?.to && moved(held.grip, held.to.point, isOnAllStoreys ? shapes : own);
      if (!layouts || layouts.length === 0) return;
      change(
        withLayouts(
          plan,
          draft,
          layouts.map((layout) => [members.get(layout.name)!.key, layout]),
        ),
      );
    },
  };
}
