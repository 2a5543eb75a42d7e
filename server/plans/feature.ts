import type { Feature } from '../platform/feature.ts';
import { DeformedShapeResolver, PlanResolver } from './resolver.ts';

export const plansFeature: Feature = { resolvers: [PlanResolver, DeformedShapeResolver] };
