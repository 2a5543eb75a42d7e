import { download, languageOf, queryText } from '../exchange/transfer.ts';
import type { Feature } from '../platform/feature.ts';
import { drawingFormats } from './files.ts';
import { DrawingResolver } from './resolver.ts';
import { drawingDownload, setDownload } from './service.ts';
import { setFormats } from './set.ts';

export const drawingsFeature: Feature = {
  resolvers: [DrawingResolver],
  routes: [
    ...drawingFormats.map((format) =>
      download(`/api/members/:id/drawing.${format}`, (context, request) =>
        drawingDownload(context, String(request.params.id), format, languageOf(request, context)),
      ),
    ),
    ...setFormats.map((format) =>
      download(`/api/projects/:projectId/drawings.${format}`, (context, request) =>
        setDownload(context, String(request.params.projectId), {
          format,
          language: languageOf(request, context),
          storey: queryText(request, 'storey'),
        }),
      ),
    ),
  ],
};
