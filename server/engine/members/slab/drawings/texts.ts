import { type Catalogue, textMaker } from '../../../core/text.ts';

export const slabDrawingTexts = {
  'slab.drawing.kind': { en: 'Slab', pt: 'Laje' },
  'slab.drawing.thickness': { en: 'h={thickness}', pt: 'h={thickness}' },
  'slab.drawing.sized': { en: '{bars} Ø{diameter}', pt: '{bars} Ø{diameter}' },
  'slab.drawing.spread': { en: 'c/{spacing} C={length}', pt: 'c/{spacing} C={length}' },
  'slab.drawing.bottom': { en: 'Bottom bars', pt: 'Armadura inferior' },
  'slab.drawing.top': { en: 'Top bars', pt: 'Armadura superior' },
  'slab.drawing.plan': { en: 'Plan', pt: 'Planta' },
  'slab.drawing.along': { en: '{bars}, along {direction}', pt: '{bars}, direção {direction}' },
  'slab.drawing.note.anchorage': {
    en: 'The bars are drawn to the outline of the slab. Their anchorage beyond it is neither drawn nor verified.',
    pt: 'As barras vão até o contorno da laje. A ancoragem além dele não foi desenhada nem verificada.',
  },
  'slab.drawing.note.depth': {
    en: '{lay} ({marks}): centre at {offset} cm from the face.',
    pt: '{lay} ({marks}): eixo a {offset} cm da face.',
  },
  'slab.drawing.note.ribs': {
    en: 'Ribs of {width} cm at {spacing} cm. Gather the bottom bars in the ribs.',
    pt: 'Nervuras de {width} cm a cada {spacing} cm. Agrupe as barras inferiores nas nervuras.',
  },
  'slab.drawing.note.stirrups': {
    en: 'Stirrups all along the ribs: {bars}.',
    pt: 'Estribos ao longo de todas as nervuras: {bars}.',
  },
  'slab.drawing.note.joists': {
    en: 'The steel of the precast joists is their maker’s, and is not drawn.',
    pt: 'A armadura das vigotas é do fabricante, e não está desenhada.',
  },
  'slab.drawing.note.camber': { en: 'Camber: {camber} mm.', pt: 'Contraflecha: {camber} mm.' },
  'slab.drawing.note.punching': {
    en: 'At {column}: {bars} against punching, in {rings} rings, the first at {first} cm from the face and then every {spacing} cm.',
    pt: 'Em {column}: {bars} contra punção, em {rings} contornos, o primeiro a {first} cm da face e os demais a cada {spacing} cm.',
  },
  'slab.drawing.note.collapse': {
    en: 'At {column}: {bars} at the bottom along {direction}, centred on the column and through it.',
    pt: 'Em {column}: {bars} na face inferior, direção {direction}, centradas no pilar e passando por ele.',
  },
} satisfies Catalogue;

export const text = textMaker<typeof slabDrawingTexts>();
