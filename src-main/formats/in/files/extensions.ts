import path from 'node:path';

export const TABLE_EXTENSIONS = ['xlsx', 'xlsm', 'xls', 'csv', 'tsv', 'txt', 'tab', 'htm', 'html'];

/** A format that we cannot read counts too, so that it is refused as what it is. */
export const isTableFile = (file: string): boolean =>
  [...TABLE_EXTENSIONS, 'ods'].includes(path.extname(file).slice(1).toLowerCase());
