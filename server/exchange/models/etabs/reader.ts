import { excerpt } from '../../findings.ts';
import type { Answers } from '../../reading/options.ts';
import { text } from '../../texts/catalogue.ts';
import type { Account } from '../account.ts';
import type { Model, ModelReader } from '../model.ts';
import { readAreas } from './areas.ts';
import { readFrames } from './frames.ts';
import { Loads } from './loads.ts';
import { readPatterns } from './patterns.ts';
import { isEtabsText, Records } from './records.ts';
import { Sections } from './sections.ts';
import { Source } from './source.ts';
import { Supports } from './supports.ts';

/** Of the lines that nothing read, those that place something or apply a load. The rest are settings and catalogues. */
const BEARING =
  /^(TENDON|LINK|NOTIONAL\w*|TOWER\w*ASSIGN|\w*CURVE\w*|(?!MASSSOURCE)\w*LOADS?|LINKASSIGN|LINKCONNECTIVITY)$/;

function read(bytes: Uint8Array, account: Account, { encoding }: Answers): Model {
  const records = new Records(bytes, encoding);
  const source = new Source(records, account);
  const parts = { source, sections: new Sections(source), supports: new Supports(source) };
  const frames = readFrames(parts);
  const patterns = readPatterns(source);
  const areas = readAreas(parts, patterns.selfWeightCase);
  parts.supports.accountForRest();
  const loads = new Loads(source, patterns, frames, areas.slabs);
  loads.read();
  for (const [keyword, lines] of records.unread()) {
    const count = lines.length;
    const isDamaged = /[^\w%/-]/.test(keyword) || lines.some((line) => /\sLC\s+"/.test(line));
    if (BEARING.test(keyword) || isDamaged)
      account.leftOut(text('etabs.unread', { keyword: excerpt(keyword), count }), undefined, lines.join());
    else account.ignored(text('etabs.settings'), keyword);
  }
  return {
    storeys: source.levels.slice(1),
    loadCases: [...patterns.cases.values()],
    members: [...frames.members, ...areas.members],
    selfWeightCase: patterns.selfWeightCase,
    storeyLoads: loads.storeyLoads,
  };
}

export const etabsReader: ModelReader = { format: 'etabs', recognises: isEtabsText, read };
