/** The engine's reinforcement drawing: millimetres of paper, with y upward and texts in the reader's language. */

type Point = [x: number, y: number];

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export interface SheetView {
  id: string;
  box: Box;
  strokes: { ink: string; points: Point[]; closed: boolean }[];
  dots: { at: Point; radius: number }[];
  labels: { ink: string; text: string; at: Point; size: number; width: number; vertical: boolean }[];
}

export interface Sheet {
  width: number;
  height: number;
  views: SheetView[];
  /** Where the places of the checks are. */
  spots: { place: string; box: Box; stretchM?: [from: number, to: number] }[];
  isApproved: boolean;
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && a.right > b.left && a.bottom < b.top && a.top > b.bottom;
