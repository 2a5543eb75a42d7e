import type { Catalogue } from '../../engine/results.ts';

export const fileTexts = {
  'finding.row': { en: 'row {row}: {cause}', pt: 'linha {row}: {cause}' },
  'finding.column': { en: 'column {column}: {cause}', pt: 'coluna {column}: {cause}' },
  'finding.cell': { en: 'row {row}, column {column}: {cause}', pt: 'linha {row}, coluna {column}: {cause}' },
  'finding.more': { en: 'and {count} more like these', pt: 'e mais {count} como estes' },
  'finding.warning': { en: 'warning: {cause}', pt: 'aviso: {cause}' },
  'finding.flag': { en: '{cause} (settle it with {flag})', pt: '{cause} (resolva com {flag})' },
  'file.missing': { en: 'there is no such file', pt: 'o arquivo não existe' },
  'file.cannot-open': {
    en: 'the file cannot be opened ({code})',
    pt: 'não foi possível abrir o arquivo ({code})',
  },
  'file.empty': { en: 'the file is empty', pt: 'o arquivo está vazio' },
  'file.out-of-memory': {
    en: 'Reading the file takes more than 2 GB of memory. Export a part of it, or only its structure.',
    pt: 'A leitura do arquivo exige mais de 2 GB de memória. Exporte uma parte dele, ou só a estrutura.',
  },
  'file.too-large': {
    en: 'the file is larger than the limit of {limit} MB',
    pt: 'o arquivo é maior que o limite de {limit} MB',
  },
  'file.unpacks-too-large': {
    en: 'unpacked, the file is larger than the limit of {limit} MB',
    pt: 'descompactado, o arquivo é maior que o limite de {limit} MB',
  },
  'file.too-many-rows': {
    en: 'the table has more than {limit} rows: split it',
    pt: 'a tabela tem mais de {limit} linhas: divida-a',
  },
  'file.too-many-columns': {
    en: 'the table has more than {limit} columns',
    pt: 'a tabela tem mais de {limit} colunas',
  },
  'file.too-many-sheets': {
    en: 'the workbook has more than {limit} sheets',
    pt: 'a pasta de trabalho tem mais de {limit} planilhas',
  },
  'file.damaged': {
    en: 'the file is damaged or incomplete: save or copy it again',
    pt: 'o arquivo está danificado ou incompleto: salve-o ou copie-o de novo',
  },
  'file.not-a-table': {
    en: 'the file is not CSV, TSV or xlsx: save it as one of those',
    pt: 'o arquivo não é CSV, TSV nem xlsx: salve-o em um desses formatos',
  },
  'file.old-workbook': {
    en: 'this is an .xls workbook, or one with a password: save it as plain xlsx or CSV',
    pt: 'esta é uma pasta .xls, ou protegida por senha: salve-a como xlsx simples ou CSV',
  },
  'file.mixed-encodings': {
    en: 'the file is partly UTF-8 and partly in another encoding: save it again as UTF-8',
    pt: 'o arquivo está parte em UTF-8 e parte em outra codificação: salve-o de novo em UTF-8',
  },
  'file.unknown-encoding': {
    en: '"{encoding}" is not a known encoding',
    pt: '"{encoding}" não é uma codificação conhecida',
  },
  'file.legacy-encoding': {
    en: 'the file is not in UTF-8, so it was read as Windows-1252: check the accents of its names',
    pt: 'o arquivo não está em UTF-8 e foi lido como Windows-1252: confira os acentos dos nomes',
  },
  'file.bad-quotes': {
    en: 'a quotation mark is not closed, or text follows it',
    pt: 'há aspas não fechadas, ou seguidas de texto',
  },
  'json.at': {
    en: 'line {line}, character {character}: {cause}',
    pt: 'linha {line}, caractere {character}: {cause}',
  },
  'json.unexpected': {
    en: 'not valid JSON: {found} cannot stand here',
    pt: 'JSON inválido: {found} não pode ficar aqui',
  },
  'json.missing-comma': {
    en: 'not valid JSON: a comma is missing before {found}',
    pt: 'JSON inválido: falta uma vírgula antes de {found}',
  },
  'json.missing-value': {
    en: 'not valid JSON: a value is missing before {found}, or there is a comma too many',
    pt: 'JSON inválido: falta um valor antes de {found}, ou há uma vírgula a mais',
  },
  'json.comment': {
    en: 'not valid JSON, which has no comments',
    pt: 'JSON inválido: o formato não admite comentários',
  },
  'json.ends-early': {
    en: 'not valid JSON: the file ends too soon',
    pt: 'JSON inválido: o arquivo termina antes do fim',
  },
  'json.too-deep': { en: 'the values are nested too deeply', pt: 'os valores têm níveis demais' },
  'json.repeated-key': { en: 'the key "{key}" is given twice', pt: 'a chave "{key}" está repetida' },
  'table.which-sheet': { en: 'choose the sheet to import', pt: 'escolha a planilha a importar' },
  'table.no-headings': {
    en: 'no row of column headings was found in the first {rows} rows; cells must be separated by tabs, semicolons or commas',
    pt: 'não há cabeçalho de colunas nas primeiras {rows} linhas; as células devem ser separadas por tabulação, ponto e vírgula ou vírgula',
  },
  'table.no-rows': {
    en: 'there are no rows under these headings',
    pt: 'não há linhas abaixo deste cabeçalho',
  },
  'table.bad-mapping': {
    en: '"{name}", given for {field}, is not exactly one unused column of this table',
    pt: '"{name}", indicada para {field}, não é exatamente uma coluna livre desta tabela',
  },
  'table.two-columns': {
    en: 'both this column and {other} could be {field}',
    pt: 'tanto esta coluna quanto a {other} podem ser {field}',
  },
  'table.missing-column': {
    en: 'no column was recognised as {field} [{name}]',
    pt: 'nenhuma coluna foi reconhecida como {field} [{name}]',
  },
  'table.no-unit': { en: 'the file does not state the unit', pt: 'o arquivo não informa a unidade' },
  'table.bad-unit': {
    en: '"{units}" is not one known unit of this quantity: correct it in the file',
    pt: '"{units}" não é uma unidade conhecida e única desta grandeza: corrija no arquivo',
  },
  'table.unit-overrides': {
    en: 'the file states "{units}", which was used in place of {answer}',
    pt: 'o arquivo informa "{units}", que foi usada no lugar de {answer}',
  },
  'table.totals-skipped': { en: 'a row of totals was left out', pt: 'uma linha de totais foi ignorada' },
  'table.wrong-cell-count': {
    en: 'the row has {found} cells and the heading has {expected}: a separator is missing or extra, or the row was cut short',
    pt: 'a linha tem {found} células e o cabeçalho tem {expected}: falta ou sobra um separador, ou a linha foi cortada',
  },
  'table.empty-cell': { en: 'the cell is empty', pt: 'a célula está vazia' },
  'table.invalid': { en: '"{name}", {path}: {cause}', pt: '"{name}", {path}: {cause}' },
  'number.empty': {
    en: 'the cell is empty: write 0 if that is the value',
    pt: 'a célula está vazia: escreva 0 se esse for o valor',
  },
  'number.unreadable': { en: '"{written}" is not a number', pt: '"{written}" não é um número' },
  'number.not-point': {
    en: '"{written}" has a decimal comma, but this table is read with decimal points',
    pt: '"{written}" tem vírgula decimal, mas esta tabela é lida com ponto decimal',
  },
  'number.not-comma': {
    en: '"{written}" has a decimal point, but this table is read with decimal commas',
    pt: '"{written}" tem ponto decimal, mas esta tabela é lida com vírgula decimal',
  },
  'number.ambiguous': {
    en: '"{written}" could have three decimals or be in thousands',
    pt: '"{written}" pode ter três casas decimais ou estar em milhares',
  },
  'table.second-table': {
    en: 'another table starts here, with other headings or units: import it as a file of its own',
    pt: 'outra tabela começa aqui, com outro cabeçalho ou outras unidades: importe-a como um arquivo separado',
  },
  'table.data-above': {
    en: 'this row holds numbers, but stands above the headings in row {row}',
    pt: 'esta linha tem números, mas está acima do cabeçalho da linha {row}',
  },
  'finding.sheet': { en: 'sheet "{sheet}", {cause}', pt: 'planilha "{sheet}", {cause}' },
  'file.sap-text-cut': {
    en: 'this SAP2000 text file does not end in END TABLE DATA, so it was cut short',
    pt: 'este arquivo de texto do SAP2000 não termina em END TABLE DATA: foi cortado',
  },
  'table.no-table': {
    en: 'no sheet of this file holds a table',
    pt: 'nenhuma planilha deste arquivo contém uma tabela',
  },
  'table.remark-skipped': {
    en: 'a row with no forces was left out: "{remark}"',
    pt: 'uma linha sem esforços foi ignorada: "{remark}"',
  },
} satisfies Catalogue;
