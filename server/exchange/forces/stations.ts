import type { BeamMember, ColumnMember } from '../../engine/inputs.ts';
import type { Text } from '../../engine/results.ts';
import { tidy } from '../reading/numbers.ts';
import type { Table } from '../reading/table.ts';
import { text } from '../texts/catalogue.ts';
import type { ForceRow, RowsByCase } from './rows.ts';

type LinearMember = BeamMember | ColumnMember;

/** Of the length: programs and people round it differently. */
const END_TOLERANCE = 0.01;
/** Beyond half a wide column, a gap is more likely to be rows that were lost. */
const LARGEST_OFFSET = { metres: 0.75, ofSpan: 0.2 };
/** Of a storey's height. */
const DEEPEST_BEAM_SHARE = 1 / 3;

export function lengthOf(member: LinearMember): number {
  return member.kind === 'column' ? member.lengthM : tidy(member.spansM.reduce((sum, span) => sum + span, 0));
}

/** Turning a pinned column upside down changes no check. */
function isReversible(member: LinearMember): boolean {
  return (
    member.kind === 'column' && member.support !== 'cantilever' && !member.foundation && !member.loads?.length
  );
}

/** A table by nodes gives the two ends, but not which is the base. */
function placeNodes(member: LinearMember, rows: [ForceRow, ...ForceRow[]], table: Table): boolean {
  const nodes = [...new Set(rows.map(({ at }) => at))];
  const place = table.place(rows[0].row, 'barNodeCase');
  const rule = table.answers.startNode ?? (isReversible(member) ? 'lower' : undefined);
  if (nodes.length !== 2) {
    table.findings.problem(text('forces.not-two-nodes', { member: member.name, count: nodes.length }), place);
    return false;
  }
  if (rule === undefined) {
    table.findings.ask('startNode', text('forces.which-node', { member: member.name }), place);
    return false;
  }
  const first = rows.reduce((earliest, row) => (row.row < earliest.row ? row : earliest)).at;
  const start = { first, lower: Math.min(...nodes), higher: Math.max(...nodes) }[rule];
  for (const row of rows) row.at = row.at === start ? 0 : lengthOf(member);
  return true;
}

function emptySpan(beam: BeamMember, stations: number[]): number {
  let from = 0;
  return beam.spansM.findIndex((span) => {
    const margin = END_TOLERANCE * span;
    const start = from;
    from += span;
    return !stations.some((at) => at > start + margin && at < from - margin);
  });
}

/** A program reports a beam between the faces of its end supports. Undefined where that cannot explain the gaps. */
export function offsetWidths(member: LinearMember, first: number, last: number): number[] | undefined {
  if (member.kind !== 'beam' || member.supportWidthsCm) return undefined;
  const length = lengthOf(member);
  const widthAt = (end: number, gap: number): number => {
    if (Math.abs(gap) <= END_TOLERANCE * length) return 0;
    const widest = Math.min(LARGEST_OFFSET.metres, LARGEST_OFFSET.ofSpan * (member.spansM.at(end) ?? 0));
    return gap > 0 && gap <= widest && member.supports.at(end) !== 'free'
      ? Number((200 * gap).toFixed(1))
      : NaN;
  };
  const widths = [widthAt(0, first), ...member.spansM.slice(1).map(() => 0), widthAt(-1, length - last)];
  return widths.some(Number.isNaN) || !widths.some(Boolean) ? undefined : widths;
}

/** A placed member is verified over its whole length under the building's forces, so its table may stop at faces. */
function stopsAtFaces(member: LinearMember, first: number, last: number): boolean {
  if (!member.place) return false;
  if (member.kind === 'beam') return offsetWidths(member, first, last) !== undefined;
  const [below, above] = [first, member.lengthM - last];
  return Math.min(below, above) >= 0 && below + above <= DEEPEST_BEAM_SHARE * member.lengthM;
}

/** Why the stations may not tell the whole diagram. */
function doubtAbout(member: LinearMember, stations: number[], isUneven: boolean): Text | undefined {
  const length = lengthOf(member);
  const params = { member: member.name, first: stations[0] ?? 0, last: stations.at(-1) ?? 0, length };
  const margin = END_TOLERANCE * length;
  const supportsCm = (member.kind === 'beam' && member.supportWidthsCm) || [];
  const reaches = (gap: number, supportCm = 0): boolean => gap >= -margin && gap <= margin + supportCm / 200;
  if (!reaches(params.first, supportsCm[0]) || !reaches(length - params.last, supportsCm.at(-1))) {
    const widths = !member.place && offsetWidths(member, params.first, params.last)?.join(', ');
    return widths ? text('forces.end-offsets', { ...params, widths }) : text('forces.stations-short', params);
  }
  if (member.kind === 'column') return undefined;
  const span = emptySpan(member, stations) + 1;
  if (span > 0) return text('forces.span-without-station', { member: member.name, span });
  return isUneven ? text('forces.uneven-stations', { member: member.name }) : undefined;
}

/** The rows that act together: one step, or one side of an envelope. */
export function seriesOf(rows: ForceRow[]): ForceRow[][] {
  const series = new Map<string, ForceRow[]>();
  for (const row of rows) {
    const key = `${row.bound} ${row.step}`;
    if (!series.get(key)?.push(row)) series.set(key, [row]);
  }
  return [...series.values()];
}

/** Every series must reach both ends. One that stops early is the mark of a file that was cut short. */
export function checkStations(member: LinearMember, byCase: RowsByCase, table: Table): boolean {
  const [firstRow, ...otherRows] = [...byCase.values()].flat();
  if (!firstRow) return false;
  const rows: [ForceRow, ...ForceRow[]] = [firstRow, ...otherRows];
  if (table.isByNodes && !placeNodes(member, rows, table)) return false;

  const { findings } = table;
  const before = findings.blockers;
  const stations = [...new Set(rows.map(({ at }) => at))].sort((a, b) => a - b);
  const [first = 0, last = 0] = [stations[0], stations.at(-1)];
  const length = lengthOf(member);
  let isUneven = false;
  for (const [loadCase, ofCase] of byCase) {
    for (const series of seriesOf(ofCase)) {
      const own = new Set(series.map(({ at }) => at));
      isUneven ||= own.size < stations.length;
      const missing =
        first === last ? (first > length / 2 ? 0 : length) : [first, last].find((at) => !own.has(at));
      if (missing === undefined) continue;
      const cause = text('forces.missing-end', { member: member.name, loadCase: loadCase.name, at: missing });
      findings.problem(cause, table.place(series.at(-1)?.row ?? firstRow.row, 'station'));
    }
  }
  if (findings.blockers > before) return false;

  const place = table.place(firstRow.row, 'station');
  const overshoot = Math.max(-first, last - length) / length;
  const doubt = doubtAbout(member, stations, isUneven);
  if (doubt && member.kind === 'beam' && overshoot > END_TOLERANCE) findings.problem(doubt, place);
  else if (doubt && (table.answers.partialStations || stopsAtFaces(member, first, last)))
    findings.warn(doubt, place);
  else if (doubt) findings.ask('partialStations', doubt, place);
  return findings.blockers === before;
}
