import { axisOf, directionOf, distance, grouped, pointOn, sectionFinder } from '../../../engine/geometry.ts';
import { isPlaced, type ProjectBasis } from '../../../engine/inputs.ts';
import { formatUtilisation, type Language } from '../../../engine/results.ts';
import { drawKey, drawPlan, drawTiles, type Footprint, type Painted } from '../../pdf/plan.ts';
import { colours } from '../../pdf/sheet.ts';
import { say } from '../words.ts';
import type { BriefMember, MemberOutline } from './data.ts';
import { statusOf, type Writing } from './lists.ts';

/** The marks tell the results apart on paper with no colour. */
const LOOKS = {
  pass: { mark: '', colour: colours.pass, solid: '#58ad7c', tint: '#e2f3e8' },
  incomplete: { mark: '? ', colour: colours.warning, solid: '#eab23c', tint: '#fdf1d2' },
  fail: { mark: '✗ ', colour: colours.fail, solid: '#e0483e', tint: '#fadcd9' },
  unverified: { mark: '– ', colour: colours.muted, solid: '#a9b2be', tint: colours.shade },
};

function paintedOf(member: BriefMember, language: Language): Painted {
  const status = statusOf(member);
  const { mark, ...paint } = LOOKS[status];
  const figure = formatUtilisation(member.verification?.loadUtilisation ?? null, language);
  return { ...paint, name: mark + member.outline.name, figure, isUrgent: status === 'fail' };
}

function footprintFinder({ library }: ProjectBasis): (outline: MemberOutline) => Footprint {
  const sectionOf = sectionFinder();
  return ({ section, place, outlineM = [], openingsM = [] }) => {
    const shape =
      typeof section === 'string' ? library.sections.find(({ name }) => name === section)?.section : section;
    if (!place || !shape) return { kind: 'slab', rings: [outlineM, ...openingsM] };
    const { cells, width } = sectionOf(shape);
    if ('xM' in place) {
      const axis = { origin: [place.xM, place.yM] as const, along: directionOf(place.rotationDeg ?? 0) };
      return { kind: 'column', rings: cells.map((cell) => cell.map(([x, y]) => pointOn(axis, x, y))) };
    }
    const [axis, length, half] = [
      axisOf(place.startM, place.endM),
      distance(place.startM, place.endM),
      width / 2,
    ];
    const corners = [
      pointOn(axis, 0, half),
      pointOn(axis, length, half),
      pointOn(axis, length, -half),
      pointOn(axis, 0, -half),
    ];
    return { kind: 'beam', rings: [corners] };
  };
}

export function drawPlans({ sheet, language, basis, members }: Writing): void {
  const footprintOf = footprintFinder(basis);
  const key = (['pass', 'incomplete', 'fail', 'unverified'] as const).map((status) => ({
    ...LOOKS[status],
    name: LOOKS[status].mark + say(language, `status.${status}`),
  }));
  drawKey(sheet, key);
  sheet.paragraph(say(language, 'plans.key'), { size: 7, colour: colours.muted });
  const placed = members.filter(({ outline }) => isPlaced(outline, basis.building));
  for (const { name, levelM } of basis.building?.storeys ?? []) {
    const shapes = placed
      .filter(({ outline }) => outline.storey === name)
      .map((member) => ({ ...paintedOf(member, language), ...footprintOf(member.outline) }));
    if (shapes.length > 0)
      drawPlan(sheet, say(language, 'plans.title', { storey: name, level: levelM }), shapes);
  }
  const loose = members.filter(({ outline }) => !isPlaced(outline, basis.building));
  for (const [storey = say(language, 'no-storey'), group] of grouped(
    loose,
    ({ outline }) => outline.storey,
  )) {
    sheet.heading(placed.length > 0 ? say(language, 'plans.loose', { storey }) : storey, 3, 26);
    drawTiles(
      sheet,
      group.map((member) => paintedOf(member, language)),
    );
  }
}
