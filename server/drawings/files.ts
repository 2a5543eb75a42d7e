import type { Drawing } from '../engine/results.ts';
import { drawingDxf } from './dxf.ts';
import { drawingsPdf } from './pdf.ts';

export const drawingFormats = ['pdf', 'dxf'] as const;
export type DrawingFormat = (typeof drawingFormats)[number];

export async function drawingFile(
  drawing: Drawing,
  format: DrawingFormat,
  language: string,
): Promise<Uint8Array> {
  return format === 'pdf' ? drawingsPdf(drawing.title, [drawing], language) : drawingDxf(drawing);
}

/** At four bytes each, this many stay within every file system's limit. */
const LONGEST_NAME = 55;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=$|[. ])/i;

/** Gives each member's name a file name that is safe on any system, and unlike those before it in any letter case. */
export function fileNamer(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    const stem =
      [...name.normalize('NFC').replace(/[\\/:*?"<>|\p{C}]/gu, '-')]
        .slice(0, LONGEST_NAME)
        .join('')
        .replace(/^[-. ]+|[. ]+$/g, '')
        .replace(DEVICE, '$&_') || '_';
    let free = stem;
    for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${stem} (${copy})`;
    taken.add(free.toLowerCase());
    return free;
  };
}
