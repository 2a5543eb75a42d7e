import type { Request, Response } from 'express';
import { type Language, languages } from '../engine/results.ts';
import type { Context } from '../platform/context.ts';
import { AppError, badInput } from '../platform/errors.ts';
import type { Route } from '../platform/feature.ts';
import type { RunOptions } from '../platform/threads/pool.ts';
import { asBuffer } from './files/decode.ts';
import { exchangeLimits, MEGABYTE } from './limits.ts';
import { inBothLanguages, text } from './texts/catalogue.ts';

export interface Download {
  fileName: string;
  bytes: Uint8Array;
}

/** For work on a whole project, which must not take the threads that verify edits. */
export const LARGE_TASK: RunOptions = { lane: 'bulk', timeoutMs: exchangeLimits.readingMs };

export function queryText(request: Request, name: string): string | undefined {
  const value = request.query[name];
  return typeof value === 'string' ? value : undefined;
}

/** `?language=`, or else that of the request. */
export function languageOf(request: Request, context: Context): Language {
  const asked = queryText(request, 'language')?.toLowerCase() ?? context.language;
  const language = languages.find((each) => each === asked);
  if (!language) throw badInput(['language'], inBothLanguages(text('request.bad-language')));
  return language;
}

/** Refuses by the declared length before it reads anything, and by the real one as it reads. Authorise first. */
export async function readUpload(request: Request, limit: number): Promise<Buffer> {
  const tooLarge = new AppError(
    'LIMIT_EXCEEDED',
    inBothLanguages(text('file.too-large', { limit: limit / MEGABYTE })),
  );
  if (Number(request.get('content-length')) > limit) throw tooLarge;
  if (request.is('multipart')) throw badInput([], inBothLanguages(text('request.multipart')));
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > limit) break;
      chunks.push(chunk);
    }
  } catch {
    throw badInput([], inBothLanguages(text('file.damaged')));
  }
  if (length > limit) throw tooLarge;
  return Buffer.concat(chunks);
}

/** The name may hold a user's text. A browser saves the file, and never shows it as a page. */
function sendFile(response: Response, fileName: string, bytes: Uint8Array): void {
  response.attachment(fileName.replace(/[\\/:*?"<>|\p{C}]/gu, '-').replace(/^[. ]+/, ''));
  response.set({ 'X-Content-Type-Options': 'nosniff', 'Content-Length': String(bytes.length) });
  response.end(asBuffer(bytes));
}

export function download(
  path: Route['path'],
  make: (context: Context, request: Request) => Promise<Download>,
): Route {
  return {
    method: 'get',
    path,
    async handle(context, request, response) {
      const { fileName, bytes } = await make(context, request);
      sendFile(response, fileName, bytes);
    },
  };
}
