import * as z from 'zod';
import { isLocalDateTime, isTimeZone } from '../time/zone';
import { GOALS, LISTS, UNITS, WEEKDAYS, type Change, type Plan, type PlanEvent } from '../types';

const id = z.string().min(1, 'must not be empty');
const amount = z.number().nonnegative('must be 0 or more');
const dateTime = z.string().refine(isLocalDateTime, 'must be a date and time such as "2027-03-01T06:00"');
const bound = z.union(
  [z.number(), dateTime],
  'must be a number, or a date and time such as "2027-03-01T06:00"',
);
const clockTime = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a time of day such as "06:00"');
const unread = z.record(z.string(), z.string()).optional();

// A plan can hold millions of these, so `checkConsistency` reads them in the one pass it needs anyway.
const durations = z
  .custom<Record<string, number>>(
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    'must be an object from machine id to time',
  )
  .meta({ type: 'object', additionalProperties: { type: 'number', minimum: 0 } });

const absent = z.never().optional();
const event: z.ZodType<PlanEvent> = z.union(
  [
    z.object({ start: id, finish: absent, done: absent }),
    z.object({ start: absent, finish: id, done: absent }),
    z.object({ start: absent, finish: absent, done: id }),
  ],
  'must be one of {"start": machine}, {"finish": machine} and {"done": product}',
);

export const machineSchema = z.object({
  id,
  name: z.string().optional(),
  availableFrom: bound.optional(),
  startBy: bound.optional(),
  mode: z.enum(['parallel', 'sequential']).optional(),
  changeover: amount.optional(),
  order: z.array(id).optional(),
  unread,
});

export const productSchema = z.object({
  id,
  name: z.string().optional(),
  line: z.string().optional(),
  durations,
  due: bound.optional(),
  notBefore: bound.optional(),
  unread,
});

export const ruleSchema = z.object({
  id,
  first: event,
  then: event,
  minGap: z.number().nullable().optional(),
  maxGap: z.number().optional(),
});

export const coordinationSchema = z.object({
  id,
  first: z.string(),
  then: z.string(),
  minGap: z.number().optional(),
});

export const calendarSchema = z.object({
  timeZone: z.string().refine(isTimeZone, 'must be a time zone such as "Europe/Berlin"'),
  start: dateTime,
  shifts: z
    .array(
      z.object({ days: z.array(z.enum(WEEKDAYS)).min(1, 'must name a day'), from: clockTime, to: clockTime }),
    )
    .max(100, 'must not hold more than 100 shifts')
    .optional(),
  closed: z.array(z.object({ name: z.string().optional(), from: dateTime, to: dateTime })).optional(),
});

const path = z
  .array(z.string().refine((part) => part !== '__proto__', 'is a reserved word'))
  .min(1, 'must not be empty')
  .max(4, 'must not have more than 4 parts');

export const changeSchema: z.ZodType<Change> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('set'), path, value: z.unknown() }),
  z.object({ kind: z.literal('remove'), path }),
  z.object({ kind: z.literal('reorder'), list: z.enum(LISTS), ids: z.array(id) }),
  z.object({ kind: z.literal('delay'), machine: id, by: z.number() }),
  z.object({
    kind: z.literal('slowDown'),
    machine: id,
    percent: z.number().min(-100, 'must be -100 or more'),
  }),
  z.object({ kind: z.literal('pullIn'), by: z.number() }),
]);

export const planSchema = z.object({
  format: z.literal('tropiplan'),
  version: z.literal(1),
  id: id.optional(),
  name: z.string().optional(),
  unit: z.enum(UNITS),
  goal: z.enum(GOALS).optional(),
  slot: z.number().positive('must be more than 0').optional(),
  calendar: calendarSchema.optional(),
  machines: z.array(machineSchema),
  products: z.array(productSchema),
  rules: z.array(ruleSchema).optional(),
  coordinations: z.array(coordinationSchema).optional(),
  scenarios: z.array(z.object({ id, name: id, changes: z.array(changeSchema) })).optional(),
}) satisfies z.ZodType<Plan>;

/** The published JSON Schema. It gives the shape; references between fields are beyond it. */
export const planJsonSchema = (): object => ({
  ...z.toJSONSchema(planSchema, { io: 'input', unrepresentable: 'any' }),
  title: 'Tropiplan plan, version 1',
});
