import { spanRatios } from '../../../code/deflection.ts';
import type { Design, Proposal, Table } from '../../../core/analysis.ts';
import type { Check } from '../../../core/check.ts';
import { worstOf } from '../../../core/select.ts';
import { literal, type Text } from '../../../core/text.ts';
import { verdictOf } from '../../../core/verdict.ts';
import { totalMassKg } from '../../../drafting/cut-bars.ts';
import { areaPerMetre, isIn, type Lay, nameOf } from '../../../plate/bars.ts';
import { type Face, faces } from '../../../plate/fields.ts';
import { collapseBarsFor, reinforcementFor } from '../../../plate/punching/design.ts';
import { obstaclesFrom } from '../../../plate/quantities.ts';
import type { DesignBrief } from '../../kind.ts';
import { cutSteel } from '../cut-steel.ts';
import type { SlabLayer, SlabMember } from '../fields.ts';
import type { AnalysedSlab, Slab, SlabContext } from '../model/analysed.ts';
import { columnConnections } from '../model/connections.ts';
import { lays } from '../model/envelope.ts';
import { mainLay } from '../model/minimums.ts';
import { modelOf, type SlabModel } from '../model/model.ts';
import { text } from '../texts.ts';
import { analyseSlab, checksOf } from '../verify.ts';
import { leanLayers, plainLayers } from './layers.ts';
import { merged, type Need, needsOf } from './needs.ts';
import { stirrupsFor } from './stirrups.ts';

type Changes = Pick<Slab, 'layers' | 'columnHeads' | 'deflection' | 'ribStirrups'>;
type Layout = typeof plainLayers;

interface Trial {
  model: SlabModel;
  /** That, and those of the like slabs which are to have the same bars. */
  models: SlabModel[];
  changes: Changes;
  checks: Check[];
}

const MOST_TRIALS = 7;
const MORE = 1.25;
/** The faces whose bars can mend each check. Any other failure ends the search. */
const REMEDIES: Record<string, readonly Face[]> = {
  'slab.bending': faces,
  'slab.crack-width': faces,
  'slab.topping': ['top'],
  'slab.shear': faces,
  'slab.deflection': faces,
  'slab.bay-deflection': faces,
  'slab.deflection-limit': faces,
  'slab.wall-deflection': faces,
  'slab.vibration': faces,
  'slab.cantilever-steel': ['bottom'],
  'slab.minimum-steel': [],
  'punching.perimeter': faces,
  'punching.outer': faces,
};

const isFault = ({ status }: Check): boolean => status === 'fail' || status === 'error';

const modelsWith = (slabs: AnalysedSlab[], changes: Changes): SlabModel[] =>
  slabs.map((slab) => modelOf(slab, { ...slab.context.member, ...changes }));

/** The bars that are bent most lie outermost. */
function layersFor(models: SlabModel[], layout: Layout, surplus: Record<Face, number>): SlabLayer[] | Lay {
  const model = models[0]!;
  const ofEach = models.map(needsOf);
  const needs = (lay: Lay): Need[] => ofEach.flatMap((own) => own(lay));
  const layers: SlabLayer[] = [];
  for (const face of faces) {
    const main = mainLay(model, face);
    let outerMm = 0;
    for (const lay of [main, ...lays.filter((each) => each.face === face && each !== main)]) {
      const own = layout({ slab: model, lay, outerMm, surplus: surplus[face] }, needs(lay));
      if (!own) return lay;
      outerMm = Math.max(0, ...own.map(({ diameterMm }) => diameterMm));
      layers.push(...own);
    }
  }
  return layers;
}

function trialOf(slabs: AnalysedSlab[], layers: SlabLayer[], camberMm: number | undefined): Trial {
  const analysed = slabs[0]!;
  const { member } = analysed.context;
  const withLayers = modelOf(analysed, { ...member, layers });
  const ribStirrups = stirrupsFor(withLayers);
  const columnHeads = columnConnections(withLayers).flatMap(({ column, connection }) => {
    const reinforcement = reinforcementFor(connection, 'studs');
    const collapseBars = column.punching?.isBare ? collapseBarsFor(connection) : undefined;
    return reinforcement || collapseBars
      ? {
          column: column.name,
          ...(reinforcement && { reinforcement }),
          ...(collapseBars && { collapseBars }),
        }
      : [];
  });
  const changes: Changes = {
    layers,
    ...((columnHeads.length > 0 || member.columnHeads) && { columnHeads }),
    ...(ribStirrups && { ribStirrups }),
    ...(camberMm !== undefined && { deflection: { ...member.deflection, camberMm } }),
  };
  const models = modelsWith(slabs, changes);
  return { model: models[0]!, models, changes, checks: models.flatMap((model) => checksOf(model)) };
}

/** In whole millimetres, as much as brings the slab within its limits, or as its span allows. Undefined if it is within them. */
function camberFor({ checks, model }: Trial): number | undefined {
  const own = checks.filter(({ id, capacity }) => id === 'slab.deflection' && capacity !== null);
  const excesses = [...own, ...checks.filter(({ id }) => id === 'slab.bay-deflection')]
    .filter(({ status }) => status === 'fail')
    .map(({ demand, capacity }) => demand! - capacity!);
  if (excesses.length === 0) return undefined;
  const limit = Math.max(...own.map(({ capacity }) => capacity!));
  const already = model.context.member.deflection?.camberMm ?? 0;
  return Math.min(
    Math.floor((limit * spanRatios.visual) / spanRatios.camber),
    Math.ceil(already + Math.max(...excesses)),
  );
}

function search(slabs: AnalysedSlab[], layout: Layout): { trial?: Trial; crowded?: Lay } {
  const surplus = { bottom: 1, top: 1 };
  let models = modelsWith(slabs, { layers: [] });
  let trial: Trial | undefined;
  for (let attempt = 0; attempt < MOST_TRIALS; attempt++) {
    const layers = layersFor(models, layout, surplus);
    if (!Array.isArray(layers)) return trial ? { trial } : { crowded: layers };
    trial = trialOf(slabs, layers, undefined);
    const camberMm = camberFor(trial);
    if (camberMm !== undefined) trial = trialOf(slabs, layers, camberMm);
    const faults = trial.checks.filter(isFault);
    if (faults.length === 0 || faults.some(({ id }) => !Object.hasOwn(REMEDIES, id))) break;
    for (const face of new Set(faults.flatMap(({ id }) => REMEDIES[id]!))) surplus[face] *= MORE;
    models = trial.models;
  }
  return { trial };
}

function summaryOf({ changes: { layers, columnHeads = [], deflection, ribStirrups }, checks }: Trial): Text {
  const parts = lays.flatMap((lay): Text[] => {
    const own = layers.filter(isIn(lay));
    const first = worstOf(own, (layer) => (layer.zoneM ? areaPerMetre(layer) : Infinity));
    if (!first) return [];
    const zones = own.filter(({ zoneM }) => zoneM).length;
    const key = zones === 0 ? 'mesh' : first.zoneM ? 'zones' : 'mesh-and-zones';
    return [
      text(`slab.design.${key}`, {
        lay: nameOf(lay),
        phi: first.diameterMm,
        spacing: first.spacingCm,
        zones,
      }),
    ];
  });
  if (columnHeads.length > 0) parts.push(text('slab.design.heads', { count: columnHeads.length }));
  if (ribStirrups) parts.push(text('slab.design.stirrups', ribStirrups));
  if (deflection?.camberMm) parts.push(text('slab.design.camber', { camber: deflection.camberMm }));
  for (const id of new Set(checks.filter(({ status }) => status === 'not-checked').map((check) => check.id)))
    parts.push(text('slab.design.open', { check: { key: id } }));
  return parts.reduce((first, second) => text('slab.design.list', { first, second }));
}

function needsTable(model: SlabModel): Table {
  const needs = needsOf(model);
  const most = (all: Need[], valueOf: (need: Need) => number): number => Math.max(0, ...all.map(valueOf));
  return {
    id: 'required-steel',
    title: text('slab.table.required'),
    columns: [
      { key: 'bars', title: text('slab.table.bars') },
      { key: 'moment', title: literal('m*Sd'), unit: 'kN·m/m' },
      { key: 'minimum', title: literal('As,min'), unit: 'cm²/m' },
      { key: 'provided', title: text('slab.table.provided'), unit: 'cm²/m' },
    ],
    rows: model.lays.map((lay) => {
      const all = merged(needs(lay));
      const provided = model
        .stripsAt(lay)
        .reduce((largest, { chord }) => Math.max(largest, chord?.area ?? 0), 0);
      return [nameOf(lay), most(all, ({ moment }) => moment), most(all, ({ area }) => area), provided];
    }),
  };
}

export function designSlab(context: SlabContext, brief?: DesignBrief<SlabMember>): Design {
  const analysed = analyseSlab(context);
  const nothing = { proposals: [], tables: [], steps: [] };
  if ('status' in analysed) return { ...nothing, obstacles: [analysed.note!] };
  if (analysed.ultimate.length === 0 || analysed.largestMoment === 0)
    return { ...nothing, obstacles: [text('slab.note.no-moments')] };

  const others = (brief?.others ?? []).flatMap((other) => {
    const slab = analyseSlab(other);
    return 'status' in slab ? [] : slab;
  });
  const found = [search([analysed, ...others], leanLayers)];
  if (!brief || (found[0]!.trial?.checks.some(isFault) ?? true))
    found.push(search([analysed, ...others], plainLayers));
  const trials = found.flatMap(({ trial }) => trial ?? []);
  const sound = new Map(
    trials
      .filter(({ checks }) => !checks.some(isFault))
      .map((trial) => [JSON.stringify(trial.changes), trial]),
  );
  const proposals = [...sound.values()].map((trial): Proposal => ({
    summary: summaryOf(trial),
    steelKg: totalMassKg(cutSteel({ ...context, member: trial.model.slab }).bars),
    loadUtilisation: verdictOf(trial.checks).loadUtilisation ?? 0,
    changes: trial.changes,
  }));
  const [shown] = [...sound.values(), ...trials];
  if (!shown)
    return { ...nothing, obstacles: [text('slab.design.crowded', { lay: nameOf(found[0]!.crowded!) })] };
  const bending = shown.checks.filter(({ id }) => id === 'slab.bending');
  return {
    proposals: proposals.sort((a, b) => a.steelKg - b.steelKg),
    obstacles: proposals.length > 0 ? [] : obstaclesFrom(shown.checks.filter(isFault)),
    ...(proposals.length === 0 && { closest: shown.changes }),
    tables: brief ? [] : [needsTable(shown.model)],
    steps: worstOf(bending, ({ demand }) => demand ?? 0)?.steps ?? [],
  };
}
