import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as engine from '../../server/engine/index.ts';

it('the project in docs/project-file.md passes', () => {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync('docs/project-file.md', 'utf8'));
  const [beam] = engine.verifyProject(engine.parseProject(JSON.parse(json))).members;
  expect(beam.status).toBe('pass');
  // 1.4 · (12 + 2.5 + 6) · 5² / 8
  expect(beam.checks.find(({ id }) => id === 'beam.bending').demand).toBeCloseTo(89.6875, 6);
});

it('the library exports what docs/project-file.md lists, and nothing else', () => {
  const [, library] = readFileSync('docs/project-file.md', 'utf8').split('## The engine as a library');
  const listed = [...library.matchAll(/^\| `(\w+)/gm)].map(([, name]) => name);
  expect(Object.keys(engine).sort()).toEqual(listed.sort());
});
