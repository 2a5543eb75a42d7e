import type { Analysis, Language } from '../engine/results.ts';
import {
  casesTable,
  parseStudy,
  runCases,
  type Study,
  type StudyCase,
  studyFigures,
  summarise,
  summaryTables,
} from '../engine/studies.ts';
import { engineTable } from '../exchange/exports/tables.ts';
import { parseBatches } from '../exchange/files/batches.ts';
import { type TableFormat, writeTable } from '../exchange/tables/write.ts';
import { threadTask } from '../platform/threads/task.ts';

export const parseStudyTask = threadTask(import.meta.url, 'parseStudyTask', (json: string) =>
  parseStudy(JSON.parse(json)),
);

// Cases cross between the threads and the database as JSON text, so that the event loop never parses them.

export const computeCases = threadTask(
  import.meta.url,
  'computeCases',
  ({ study, from, to }: { study: Study; from: number; to: number }): string =>
    JSON.stringify(runCases(study, from, to)),
);

export const analyseCases = threadTask(import.meta.url, 'analyseCases', (chunks: string[]): Analysis => {
  const cases = parseBatches<StudyCase>(chunks);
  return { figures: studyFigures(cases), tables: summaryTables(summarise(cases)) };
});

export const tabulateCases = threadTask(
  import.meta.url,
  'tabulateCases',
  ({ chunks, format, language }: { chunks: string[]; format: TableFormat; language: Language }) =>
    writeTable(engineTable(casesTable(parseBatches<StudyCase>(chunks)), language), format, language),
);
