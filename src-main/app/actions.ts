import * as z from 'zod';

export const EXPORT_FORMATS = {
  xlsx: 'Excel workbook',
  csv: 'CSV',
  pdf: 'PDF for the shop floor',
  png: 'Chart as PNG',
  svg: 'Chart as SVG',
  ics: 'iCalendar',
  xml: 'Microsoft Project XML',
  json: 'JSON',
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

const formats = Object.keys(EXPORT_FORMATS) as ExportFormat[];

export const EXPORTS = formats.map((format) => ({ format, name: EXPORT_FORMATS[format] }));

/** The window never names a path of its own choosing: a recent file must be on the list. */
export const actionSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['new', 'open', 'openBackup', 'save', 'saveAs', 'chooseImport']) }),
  z.object({ kind: z.enum(['openExample', 'recover', 'discardRecovery']), id: z.string() }),
  z.object({ kind: z.literal('openRecent'), file: z.string() }),
  z.object({ kind: z.literal('openDropped'), name: z.string(), bytes: z.instanceof(Uint8Array) }),
  z.object({
    kind: z.literal('export'),
    format: z.enum([...formats, 'print']),
    scenario: z.string().nullable(),
    allowLate: z.boolean(),
  }),
]);

export type Action = z.infer<typeof actionSchema>;
