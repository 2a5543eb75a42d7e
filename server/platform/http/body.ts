import express, { type Request, type Response } from 'express';
import { AppError } from '../errors.ts';

function refusal(error: unknown, limitBytes: number): AppError {
  if ((error as { type?: string }).type !== 'entity.too.large') {
    return new AppError('BAD_USER_INPUT', {
      en: 'The request body is not valid JSON.',
      pt: 'O corpo da requisição não é um JSON válido.',
    });
  }
  return new AppError('LIMIT_EXCEEDED', {
    en: `The request body is over the limit of ${limitBytes / 1024} KiB.`,
    pt: `O corpo da requisição passa do limite de ${limitBytes / 1024} KiB.`,
  });
}

const parsers = new Map<number, ReturnType<typeof express.json>>();

/** Undefined unless the body is declared as JSON, which a form on another site cannot do. */
export function readJsonBody(request: Request, response: Response, limitBytes: number): Promise<unknown> {
  const parse = parsers.get(limitBytes) ?? express.json({ limit: limitBytes });
  parsers.set(limitBytes, parse);
  return new Promise((resolve, reject) => {
    parse(request, response, (error: unknown) => {
      if (error) reject(refusal(error, limitBytes));
      else resolve(request.body);
    });
  });
}
