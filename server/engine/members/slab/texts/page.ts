import type { Catalogue } from '../../../core/text.ts';

export const pageTexts = {
  'slab.figure.plan': { en: 'Plan', pt: 'Planta' },
  'slab.figure.fixed': { en: 'Fixed edge', pt: 'Borda engastada' },
  'slab.figure.pinned': { en: 'Pinned edge', pt: 'Borda apoiada' },
  'slab.figure.beam': { en: 'Beam', pt: 'Viga' },
  'slab.figure.solid': { en: 'Solid zone', pt: 'Região maciça' },
  'slab.figure.loads': { en: 'Local loads', pt: 'Cargas localizadas' },
  'slab.figure.load': { en: '{name}: {value} {unit}', pt: '{name}: {value} {unit}' },
  'slab.figure.bars': { en: 'φ{diameterMm} at {spacingCm}', pt: 'φ{diameterMm} c/{spacingCm}' },
  'slab.figure.bars-bottom': { en: 'Bottom bars', pt: 'Armadura inferior' },
  'slab.figure.bars-top': { en: 'Top bars', pt: 'Armadura superior' },
  'slab.figure.moments': { en: '{lay}: design moment (kN·m/m)', pt: '{lay}: momento de cálculo (kN·m/m)' },
  'slab.figure.deflection': {
    en: 'Long-term deflection, {combination} (mm)',
    pt: 'Flecha total, {combination} (mm)',
  },
  'slab.figure.elastic-deflection': {
    en: 'Deflection with gross sections, {combination} (mm)',
    pt: 'Flecha com a seção bruta, {combination} (mm)',
  },
  'slab.figure.utilisation': { en: 'Utilisation in bending', pt: 'Aproveitamento à flexão' },
  'slab.figure.band': { en: '{from} – {to}', pt: '{from} – {to}' },
  'slab.figure.peak': { en: '{value}', pt: '{value}' },

  'slab.table.cases': {
    en: 'Largest elastic values by load case',
    pt: 'Maiores valores elásticos por caso de carga',
  },
  'slab.table.case': { en: 'Load case', pt: 'Caso de carga' },
  'slab.table.mesh': {
    en: 'From {cells} plate elements. These are values at nodes; the checks average the peaks at columns, point loads and re-entrant corners over {width} m, plus the column.',
    pt: 'Com {cells} elementos de placa. São valores nodais; as verificações distribuem os picos em pilares, cargas concentradas e cantos reentrantes em {width} m, mais o pilar.',
  },
  'slab.table.required': { en: 'Steel at the most stressed point', pt: 'Armadura no ponto mais solicitado' },
  'slab.table.bars': { en: 'Bars', pt: 'Armadura' },
  'slab.table.provided': { en: 'Provided', pt: 'Adotada' },

  'slab.design.mesh': { en: '{lay}: φ{phi} at {spacing} cm', pt: '{lay}: φ{phi} c/{spacing}' },
  'slab.design.zones': {
    en: '{lay}: up to φ{phi} at {spacing} cm, by zones ({zones})',
    pt: '{lay}: até φ{phi} c/{spacing}, por regiões ({zones})',
  },
  'slab.design.mesh-and-zones': {
    en: '{lay}: φ{phi} at {spacing} cm, and extra bars by zones ({zones})',
    pt: '{lay}: φ{phi} c/{spacing}, com reforços por regiões ({zones})',
  },
  'slab.design.heads': {
    en: 'Columns with steel of their own: {count}',
    pt: 'Pilares com armadura própria: {count}',
  },
  'slab.design.stirrups': {
    en: 'Stirrups in the ribs: φ{diameterMm} at {spacingCm} cm',
    pt: 'Estribos nas nervuras: φ{diameterMm} c/{spacingCm}',
  },
  'slab.design.camber': { en: 'Camber of {camber} mm', pt: 'Contraflecha de {camber} mm' },
  'slab.design.open': { en: 'Left open: {check}', pt: 'Fica em aberto: {check}' },
  'slab.design.list': { en: '{first}. {second}', pt: '{first}. {second}' },
  'slab.design.crowded': {
    en: '{lay}: no bars that fit resist the moment and stay ductile. Try a thicker slab.',
    pt: '{lay}: nenhuma armadura que caiba resiste ao momento com dutilidade. Tente uma laje mais espessa.',
  },
} satisfies Catalogue;
