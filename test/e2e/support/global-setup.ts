import type { TestProject } from 'vitest/node';
import { cleanUp, startServer } from '../../support/process.ts';

/** One `estribo serve` for the run, since starting and warming one takes longer than most files' tests. */
export default async function setup(project: TestProject) {
  try {
    const { url, headers } = await (await startServer()).claim();
    project.provide('administrator', { url, headers });
  } catch (error) {
    await cleanUp();
    throw error;
  }
  return cleanUp;
}

declare module 'vitest' {
  interface ProvidedContext {
    administrator: { url: string; headers: Record<string, string> };
  }
}
