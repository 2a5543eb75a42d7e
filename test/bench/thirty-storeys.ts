import { gridFloor, LOAD_CASES, project, rectangle, storeys } from '../engine/building/support.ts';

const [XS, YS] = [
  [0, 5, 10, 15, 20, 25, 30],
  [0, 5, 10, 15, 20],
];

/** 600 m²: 35 columns, 12 continuous beams and 24 slabs, which take `more`. */
export function floorOf(storey: string, sizeCm: number, more = {}) {
  return gridFloor(storey, XS, YS).map((each) => {
    if (each.kind === 'slab') return { ...each, ...more };
    return { ...each, section: each.kind === 'column' ? rectangle(sizeCm, sizeCm) : rectangle(25, 70) };
  });
}

/**
 * A project file with no bars, under four winds. The columns shrink every ten storeys, so three floors differ. Its
 * period is about 1.5 s, so no member could pass without `dynamicWind`.
 */
export function thirtyStoreys(count = 30) {
  const directions = [0, 90, 180, 270].map((angleDeg) => ({ loadCase: `W${angleDeg}`, angleDeg }));
  const loadCases = [
    ...LOAD_CASES.slice(0, 2),
    ...directions.map(({ loadCase: name }) => ({ name, action: 'wind' })),
  ];
  const members = storeys(count).flatMap(({ name }, i) => floorOf(name, 75 - 10 * Math.floor(i / 10)));
  const wind = { v0: 35, category: 'IV', directions };
  return project(members, { storeys: storeys(count), model: 'full', wind, dynamicWind: true }, loadCases);
}
