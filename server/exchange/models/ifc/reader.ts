import { Unreadable } from '../../findings.ts';
import type { Answers } from '../../reading/options.ts';
import { text } from '../../texts/catalogue.ts';
import type { Account } from '../account.ts';
import type { Model, ModelReader } from '../model.ts';
import { AnalysisModel } from './analysis.ts';
import { readBars } from './bars.ts';
import { IfcFile } from './file.ts';
import { readLoads } from './loads.ts';
import { membersOn, place } from './placing.ts';
import { readProperties } from './properties.ts';
import { bearingElements, readSolids } from './solids.ts';
import { Source } from './source.ts';
import { isIfc, stepOf } from './step.ts';

async function read(bytes: Uint8Array, account: Account, { encoding }: Answers): Promise<Model> {
  const file = await IfcFile.open(stepOf(bytes, encoding));
  if (file.all('IfcProduct').length === 0) throw new Unreadable(text('ifc.empty'));
  const source = new Source(file, account);
  const elements = bearingElements(source);
  const analytical = file.all('IfcStructuralMember');
  const hasLoads = file.all('IfcStructuralAction').length > 0;
  const hasSolids = elements.some(({ type }) => /^Ifc(Column|Beam|Slab|Wall)/.test(type));
  // Solids tell more of the concrete, but only an analysis model has loads.
  const isAnalysis = analytical.length > 0 && (hasLoads || !hasSolids);
  if (isAnalysis) for (const element of elements) source.leaveOut(element, text('ifc.solids-unread'));
  else for (const { name } of analytical) account.ignored(text('ifc.analysis-unread'), name);

  const parts = isAnalysis ? new AnalysisModel(source).parts : readSolids(elements, source);
  const { baseM, floors } = place(parts, source);
  if (parts.uprights.length === 0 && parts.spans.length + parts.plates.length > 0)
    throw new Unreadable(text('ifc.no-columns'));
  const loads = hasLoads ? readLoads(floors, source) : { loadCases: [] };
  if (hasLoads && !source.units.statesForce) account.assumed(text('ifc.no-force-unit'));
  if (!hasLoads) account.leftOut(text('ifc.no-loads'));
  else
    for (const { member } of floors.flatMap(({ slabs }) => slabs))
      if (!member.loads) account.leftOut(text('ifc.unloaded-slab'), member.name);
  if (isAnalysis)
    for (const { member, part } of floors[0]?.columns ?? [])
      if (!('support' in part && part.support)) account.assumed(text('ifc.no-support'), member.name);
  readBars(floors, source);
  const exposureClass = readProperties(floors, source);
  source.baseM = baseM;

  const [x = 0, y = 0] = file.origin ?? [];
  if (x !== 0 || y !== 0) account.changed(text('ifc.origin', { x: String(x), y: String(y) }));
  for (const id of file.broken) account.leftOut(text('ifc.broken'), `#${id}`);
  return {
    storeys: floors.map(({ name, levelM }) => ({ name, levelM: levelM - baseM })),
    members: floors.flatMap(membersOn).map(({ member }) => member),
    exposureClass,
    ...loads,
  };
}

export const ifcReader: ModelReader = { format: 'ifc', recognises: isIfc, read };
