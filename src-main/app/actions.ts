import * as z from 'zod';
import { SHAPES } from '../../solver/plan/new-plan';
import { exportFields } from './solving/questions/exporting';

export { EXPORT_FORMATS, EXPORTS, type ExportFormat } from './solving/questions/exporting';

/** The window never names a path of its own choosing: a recent file must be on the list. */
export const actionSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('new'), shape: z.enum(SHAPES).optional() }),
  z.object({ kind: z.enum(['open', 'openBackup', 'save', 'saveAs', 'chooseImport', 'saveTemplate']) }),
  z.object({ kind: z.enum(['openExample', 'recover', 'discardRecovery']), id: z.string() }),
  z.object({ kind: z.literal('clipboard'), command: z.enum(['cut', 'copy', 'paste']) }),
  z.object({ kind: z.literal('openRecent'), file: z.string() }),
  z.object({ kind: z.literal('openDropped'), name: z.string(), bytes: z.instanceof(Uint8Array) }),
  z.object({
    kind: z.literal('export'),
    ...exportFields,
    scenario: z.string().nullable(),
  }),
]);

export type Action = z.infer<typeof actionSchema>;
