// A generated tower in which no two members are alike. Each is under at least 50 ultimate combinations.

const WINDS = ['W0', 'W90', 'W180', 'W270'];
const MEMBERS_PER_STOREY = 125;

const loadCases = [
  { name: 'G', action: 'permanent' },
  { name: 'Q', action: 'live', occupancy: 'commercial' },
  { name: 'T', action: 'temperature' },
  ...WINDS.map((name) => ({ name, action: 'wind' })),
];

const indices = (count: number) => Array.from({ length: count }, (_, index) => index);
const rounded = (value: number) => Number(value.toFixed(3));

/** Multiples of an irrational step spread evenly over 0 to 1 and never repeat. */
const spread = (index: number, step: number) => (index * step) % 1;

function endForces(loadCase: string, n: number, mx: number[], my: number[]) {
  const end = (at: number) => ({ mx: rounded(mx[at]!), my: rounded(my[at]!) });
  return { loadCase, n: rounded(n), base: end(0), top: end(1) };
}

/** By the General Method. It gives no creep, so it is solved again for the creep warning. */
export function towerColumn(index: number) {
  const [widthCm, heightCm] = [20 + 5 * (index % 4), 40 + 10 * (index % 5)];
  const n = widthCm * heightCm * (0.4 + 0.6 * spread(index, 0.618034));
  const moment = (n * heightCm) / 2500;
  const winds = WINDS.map((name, i) => {
    const sign = i < 2 ? 1 : -1;
    const sway = (side: number) => [(sign * side * n) / 2500, (-sign * side * n) / 3000];
    return endForces(name, (sign * n) / 20, i % 2 ? [0, 0] : sway(heightCm), i % 2 ? sway(widthCm) : [0, 0]);
  });
  return {
    name: `P${index + 1}`,
    kind: 'column',
    concrete: { fck: 35 + 5 * (index % 3) },
    steel: 'CA-50',
    section: { shape: 'rectangle', widthCm, heightCm },
    bars: [5, widthCm - 5].flatMap((xCm) =>
      indices(5).map((i) => ({ xCm, yCm: 5 + ((heightCm - 10) * i) / 4, diameterMm: index % 2 ? 16 : 20 })),
    ),
    stirrups: { diameterMm: 6.3, spacingCm: 18, crossTies: 3 },
    lengthM: rounded(2.8 + spread(index, 0.414214)),
    forces: [
      endForces('G', n, [moment, -moment * spread(index, 0.732051)], [moment / 4, -moment / 5]),
      endForces('Q', n / 4, [moment / 4, -moment / 5], [moment / 12, -moment / 15]),
      endForces('T', n / 100, [moment / 10, -moment / 10], [0, 0]),
      ...winds,
    ],
  };
}

const endMomentOf = (name: string) => (name === 'T' ? 2 : 6 * (WINDS.indexOf(name) - 1.5));

function beamLoads(spans: number, span: number, index: number) {
  return [
    { loadCase: 'G', type: 'uniform', value: rounded(12 + 6 * spread(index, 0.618034)) },
    { loadCase: 'Q', type: 'uniform', value: 6 },
    ...indices(spans).map((i) => ({ loadCase: 'G', type: 'point', value: 20, atM: (i + 0.4) * span })),
    ...['T', ...WINDS].map((loadCase) => ({
      loadCase,
      type: 'moment',
      value: endMomentOf(loadCase),
      atM: 0,
    })),
  ];
}

/** As a frame program gives them: eleven stations a span, with some N, My and T. */
function beamStations(spans: number, span: number) {
  return loadCases.map(({ name }) => {
    const [q, end] = ['G', 'Q'].includes(name) ? [10, 0] : [0, endMomentOf(name)];
    const stations = indices(spans).flatMap((i) =>
      indices(11).map((step) => {
        const x = (span * step) / 10;
        const mx = (q * x * (span - x)) / 2 - (q * span ** 2) / 12 + end * (1 - (2 * x) / span);
        const v = q * (span / 2 - x) - (2 * end) / span;
        return { atM: i * span + x, mx, v, n: end - q / 5, my: 0.05, t: 0.02 };
      }),
    );
    return { loadCase: name, stations };
  });
}

/** Equal spans, with extra top bars over each inner support. */
export function towerBeam(index: number, { spans = 1 + (index % 3), fromStations = false } = {}) {
  const span = rounded(5 + spread(index, 0.414214));
  const overSupports = indices(spans - 1).map((i) => ({
    fromM: (i + 1) * span - 1.8,
    toM: (i + 1) * span + 1.8,
  }));
  return {
    name: `V${index + 1}`,
    kind: 'beam',
    concrete: { fck: 30 },
    steel: 'CA-50',
    section: { shape: 'rectangle', widthCm: 20, heightCm: 55 + (index % 5) },
    spansM: indices(spans).map(() => span),
    supports: indices(spans + 1).map(() => 'pinned'),
    supportWidthsCm: indices(spans + 1).map(() => 30),
    layers: [
      { face: 'bottom', count: 3, diameterMm: 20, offsetCm: 4.7 },
      { face: 'top', count: 2, diameterMm: 16, offsetCm: 4.5 },
      ...overSupports.map((extent) => ({ face: 'top', count: 2, diameterMm: 16, offsetCm: 8.5, ...extent })),
    ],
    stirrups: { diameterMm: 6.3, spacingCm: 15 },
    ...(fromStations ? { forces: beamStations(spans, span) } : { loads: beamLoads(spans, span, index) }),
  };
}

export function towerFile<Member>(members: Member[]) {
  return { format: 1, name: 'Tower', exposureClass: 'II', loadCases, members };
}

/** Two columns for every three beams, storey by storey. */
export function tower(size: number) {
  let [columns, beams] = [0, 0];
  const members = indices(size).map((index) => ({
    ...(index % 5 < 2 ? towerColumn(columns++) : towerBeam(beams++)),
    storey: `Level ${Math.floor(index / MEMBERS_PER_STOREY) + 1}`,
  }));
  return towerFile(members);
}
