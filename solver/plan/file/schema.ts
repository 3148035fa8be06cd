import * as z from 'zod';
import { changeSchema } from '../change/schema';
import { LIMITS } from '../limits';
import { isTimeZone } from '../time/zone';
import { GOALS, MODES, UNITS, type Plan, type PlanEvent } from '../types';
import { amount, bound, dateTime, id, period, shifts, texts } from './fields';
import { ADDED_IN_VERSION_2 } from './versions';

const fromVersion1 = z.record(z.string(), z.unknown()).optional();

// Messages with a number are made on demand, as formatting one loads the locale data and slows every start.
const listOf = <Item extends z.ZodType>(item: Item, most: number, things: string): z.ZodArray<Item> =>
  z.array(item).max(most, { error: () => `must not hold more than ${most.toLocaleString('en')} ${things}` });

// A plan can hold millions of these, so `checkConsistency` reads them in the one pass it needs anyway.
const durations = z
  .custom<Record<string, number>>(
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    'must be an object from machine id to time',
  )
  .meta({ type: 'object', additionalProperties: { type: 'number', minimum: 0 } });

const absent = z.never().optional();
const noEvent = { start: absent, finish: absent, done: absent };
const paperEvents = [
  z.object({ ...noEvent, start: id }),
  z.object({ ...noEvent, finish: id }),
  z.object({ ...noEvent, done: id }),
] as const;
const event: z.ZodType<PlanEvent> = z
  .union(
    [
      ...paperEvents,
      z.object({ ...noEvent, stepStart: id, stepEnd: absent }),
      z.object({ ...noEvent, stepStart: absent, stepEnd: id }),
    ],
    'must be one of {"start": machine}, {"finish": machine}, {"done": product}, {"stepStart": step} and {"stepEnd": step}',
  )
  .meta({ id: 'event' });

export const machineSchema = z.object({
  id,
  name: z.string().optional(),
  availableFrom: bound.optional(),
  startBy: bound.optional(),
  mode: z.enum(MODES).optional(),
  group: id.optional(),
  changeover: amount.optional(),
  changeovers: z.record(z.string(), z.record(z.string(), amount)).optional(),
  order: z.array(id).optional(),
  shifts: shifts.optional(),
  open: listOf(period, LIMITS.periods, 'periods').optional(),
  closed: listOf(period, LIMITS.periods, 'periods').optional(),
  unbroken: z.boolean().optional(),
  unread: texts.optional(),
  fromVersion1,
});

export const alternativeSchema = z.object({
  machine: id,
  duration: amount.optional(),
  each: amount.optional(),
});

export const stepSchema = z.object({
  id,
  name: z.string().optional(),
  number: z.string().optional(),
  machine: id.optional(),
  group: id.optional(),
  duration: amount.optional(),
  each: amount.optional(),
  alternatives: listOf(alternativeSchema, LIMITS.alternatives, 'alternatives').optional(),
  wait: amount.optional(),
  maxWait: amount.optional(),
  pinned: bound.optional(),
  started: bound.optional(),
  finished: bound.optional(),
  remaining: amount.optional(),
  ranOn: id.optional(),
  details: texts.optional(),
  unread: texts.optional(),
});

export const productSchema = z.object({
  id,
  name: z.string().optional(),
  line: z.string().optional(),
  durations: durations.optional(),
  steps: z.array(stepSchema).optional(),
  quantity: amount.optional(),
  release: bound.optional(),
  due: bound.optional(),
  notBefore: bound.optional(),
  needs: listOf(id, LIMITS.needs, 'products').optional(),
  priority: amount
    .max(LIMITS.priority, { error: () => `must be ${LIMITS.priority.toLocaleString('en')} or less` })
    .optional(),
  family: z.string().optional(),
  details: texts.optional(),
  unread: texts.optional(),
  fromVersion1,
});

export const ruleSchema = z.object({
  id,
  first: event,
  then: event,
  minGap: z.number().nullable().optional(),
  maxGap: z.number().optional(),
  elapsed: z.boolean().optional(),
  fromVersion1,
});

export const coordinationSchema = z.object({
  id,
  first: z.string(),
  then: z.string(),
  minGap: z.number().optional(),
});

export const calendarSchema = z
  .object({
    timeZone: z.string().refine(isTimeZone, 'must be a time zone such as "Europe/Berlin"'),
    start: dateTime,
    shifts: shifts.optional(),
    closed: z.array(period).optional(),
  })
  .meta({ id: 'calendar' });

export const planSchema = z.object({
  format: z.literal('tropiplan'),
  version: z.literal([1, 2]),
  id: id.optional(),
  name: z.string().optional(),
  unit: z.enum(UNITS),
  goal: z.enum(GOALS).optional(),
  slot: z.number().positive('must be more than 0').optional(),
  now: bound.optional(),
  calendar: calendarSchema.optional(),
  machines: z.array(machineSchema),
  products: z.array(productSchema),
  rules: z.array(ruleSchema).optional(),
  coordinations: z.array(coordinationSchema).optional(),
  scenarios: z
    .array(z.object({ id, name: id, changes: z.array(changeSchema.meta({ id: 'change' })) }))
    .optional(),
  fromVersion1,
}) satisfies z.ZodType<Plan>;

function versionOneSchema(): z.ZodType {
  const without = ({ shape }: z.ZodObject, names: readonly string[]): z.ZodObject =>
    z.object(Object.fromEntries(Object.entries(shape).filter(([name]) => !names.includes(name))));
  const { plan, machines, products, rules } = ADDED_IN_VERSION_2;
  const mode = z.enum(['parallel', 'sequential']).optional();
  const paperEvent = z.union(paperEvents).meta({ id: 'version1Event' });
  return without(planSchema, plan).extend({
    version: z.literal(1),
    machines: z.array(without(machineSchema, machines).extend({ mode })),
    products: z.array(without(productSchema, products).extend({ durations })),
    rules: z.array(without(ruleSchema, rules).extend({ first: paperEvent, then: paperEvent })).optional(),
  });
}

/** The published JSON Schema. It gives the shape; references between fields are beyond it. */
export const planJsonSchema = (): object => ({
  ...z.toJSONSchema(z.union([planSchema.extend({ version: z.literal(2) }), versionOneSchema()]), {
    io: 'input',
    unrepresentable: 'any',
  }),
  title: 'Tropiplan plan, version 1 or 2',
});
