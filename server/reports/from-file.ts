import { ENGINE_VERSION, type Language } from '../engine/results.ts';
import {
  analyseBuilding,
  type AnyInput,
  buildingInputOf,
  placementsIn,
  resolveBuilding,
  verifyInput,
} from '../engine/calculations.ts';
import { type Project, resolveMember } from '../engine/inputs.ts';
import { inputHashOf } from '../members/hash.ts';
import { comparedMembers } from './compare.ts';
import type { ReportData, ReportDetail, ReportedMember } from './content/data.ts';
import { memberOutlineOf } from './content/opinion/data.ts';

interface FileRequest {
  file: string;
  language: Language;
  detail: ReportDetail;
  asOf: Date;
}

/** Analyses and verifies a project file. A file holds no reviews, so nothing in its report is approved. */
export function reportOfFile(project: Project, request: FileRequest): ReportData {
  const { members: definitions, ...basis } = project;
  const verified = (input: AnyInput): ReportedMember => ({
    input,
    revision: null,
    authorNames: [],
    verification: {
      ...verifyInput(input),
      engineVersion: ENGINE_VERSION,
      inputHash: inputHashOf(input),
      createdAt: request.asOf,
    },
    reviewState: 'unreviewed',
    review: null,
  });
  const model = buildingInputOf(project);
  const analysis = model && analyseBuilding(model);
  const placements = placementsIn(analysis);
  const building = analysis && {
    ...verified(resolveBuilding(basis, analysis.findings)),
    building: basis.building,
  };
  const { compare } = new Intl.Collator('pt', { numeric: true });
  const ordered = definitions.toSorted((a, b) => compare(a.name, b.name));
  const compared = comparedMembers({ ...basis, members: ordered }, placements);
  const members = ordered.map((definition) => ({
    ...verified(resolveMember(basis, definition, placements.get(definition.name))),
    outline: memberOutlineOf(definition),
  }));
  return {
    ...request,
    projectName: project.name,
    settings: basis.report,
    issue: null,
    volume: { number: 1, count: 1 },
    basis,
    members: [...(building ? [building] : []), ...members],
    opinion:
      request.detail === 'full'
        ? undefined
        : { basis, members, building, compared, findings: [], acceptances: [] },
  };
}
