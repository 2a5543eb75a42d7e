// The threads' entry when the server runs from its TypeScript source through tsx.
import { register } from 'tsx/esm/api';

register();

export default (await import('./entry.ts')).default;
