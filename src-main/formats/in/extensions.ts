import path from 'node:path';

export const TABLE_EXTENSIONS = ['xlsx', 'xlsm', 'csv', 'tsv', 'txt', 'tab'];

/** The formats that we cannot read count too, so that they are refused as what they are. */
export const isTableFile = (file: string): boolean =>
  [...TABLE_EXTENSIONS, 'xls', 'ods'].includes(path.extname(file).slice(1).toLowerCase());
