import { z } from 'zod';
import { field, measure } from '../../../core/description.ts';
import { inputLimits } from '../../../core/fields.ts';

const stress = measure('MPa', 1, 2_500);
const coordinate = measure('cm', 0, 5_000);
const effect = (unit: string): z.ZodNumber => measure(unit, -1e7, 1e7);

export const TENDON_AREA_CM2 = { least: 0.05, most: 500 };

const tendon = z.strictObject({
  xCm: field(coordinate, { name: ['x', 'x'] }),
  yCm: field(coordinate, { name: ['y', 'y'] }),
  areaCm2: field(measure('cm²', TENDON_AREA_CM2.least, TENDON_AREA_CM2.most), { name: ['Area', 'Área'] }),
  grade: field(
    z.enum([
      'CP-145 RB',
      'CP-150 RB',
      'CP-170 RB',
      'CP-175 RB',
      'CP-190 RB',
      'CP-210 RB',
      'CP-170 RN',
      'CP-175 RN',
      'CP-190 RN',
    ]),
    { name: ['Steel', 'Aço'] },
  ),
  stressMPa: field(stress, {
    name: ['Final stress', 'Tensão final'],
    help: ['After all losses.', 'Após todas as perdas.'],
  }),
  initialStressMPa: field(stress, {
    name: ['Stress at transfer', 'Tensão no ato da protensão'],
    help: ['After the immediate losses.', 'Após as perdas imediatas.'],
  }).optional(),
  bonded: field(z.boolean(), { name: ['Bonded', 'Aderente'], fallback: true }).optional(),
});
export type Tendon = z.infer<typeof tendon>;

export const tendons = field(
  z.array(field(tendon, { name: ['Tendon', 'Cabo'], type: 'Tendon' })).max(inputLimits.bars),
  {
    name: ['Tendons', 'Cabos de protensão'],
  },
);

export const prestress = field(
  z.strictObject({
    system: field(z.enum(['pretensioned', 'post-tensioned']), {
      name: ['System', 'Sistema'],
      help: [
        'With the exposure class it sets the level of prestress.',
        'Com a classe de agressividade, define o nível de protensão.',
      ],
      options: {
        pretensioned: ['Pretensioned', 'Pré-tração'],
        'post-tensioned': ['Post-tensioned', 'Pós-tração'],
      },
    }).optional(),
    level: field(z.enum(['partial', 'limited', 'complete']), {
      name: ['Level', 'Nível'],
      help: [
        'Counts only where it is stricter than Table 13.4.',
        'Só vale quando é mais rigoroso que a Tabela 13.4.',
      ],
      options: {
        partial: ['Partial', 'Parcial'],
        limited: ['Limited', 'Limitada'],
        complete: ['Complete', 'Completa'],
      },
    }).optional(),
    spanM: field(measure('m', 0.1, 200), {
      name: ['Span', 'Vão'],
      help: [
        'For the gain in stress of unbonded tendons. Without it the lesser gain is taken.',
        'Para o acréscimo de tensão dos cabos não aderentes. Sem ele, usa-se o menor acréscimo.',
      ],
    }).optional(),
    secondaryOnly: field(z.boolean(), {
      name: ['Prestress load cases are secondary effects', 'Os casos de protensão são só hiperestáticos'],
      help: ['The tendons already give P and P·e.', 'Os cabos já fornecem P e P·e.'],
      fallback: false,
    }).optional(),
    transfer: field(
      z.strictObject({
        fck: field(measure('MPa', 10, 90), { name: ['Strength at that age', 'Resistência nessa idade'] }),
        n: field(effect('kN'), { name: ['N', 'N'], fallback: 0 }).optional(),
        mx: field(effect('kN·m'), { name: ['Mx', 'Mx'], fallback: 0 }).optional(),
        my: field(effect('kN·m'), { name: ['My', 'My'], fallback: 0 }).optional(),
      }),
      {
        name: ['Transfer', 'Ato da protensão'],
        help: [
          'The concrete and the unfactored forces when the tendons are stressed.',
          'O concreto e os esforços característicos no ato da protensão.',
        ],
      },
    ).optional(),
  }),
  { name: ['Prestress', 'Protensão'] },
);
export type Prestress = z.infer<typeof prestress>;
export type System = NonNullable<Prestress['system']>;
