import type * as z from 'zod';
import { InputError, quoted } from '../input-error';

export type Path = readonly PropertyKey[];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const child = (value: unknown, key: PropertyKey): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;

/** A fault such as `products[1].due (“Cabinet”): …`, with the name of the item that it is in. */
export function faultAt(root: unknown, path: Path, cause: string): InputError {
  const place = path.map((key, at) =>
    typeof key === 'number' ? `[${key}]` : `${at ? '.' : ''}${String(key)}`,
  );
  const item = path.slice(0, 2).reduce(child, root);
  const name = child(item, 'name') ?? child(item, 'id');
  const owner = typeof name === 'string' && name ? ` (${quoted(name)})` : '';
  return new InputError(`${place.join('') || 'The file'}${owner}: ${cause}.`);
}

export function described(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

const oneOf = (values: readonly unknown[]): string =>
  `must be ${values.map((value) => JSON.stringify(value)).join(' or ')}`;

function demand(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_type') return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') return oneOf(issue.values);
  if (issue.code === 'invalid_union' && Array.isArray(issue.options)) return oneOf(issue.options);
  return undefined;
}

/** Throws the first fault in the value's shape. The value itself is kept, unknown fields and all. */
export function checkShape<Shape>(schema: z.ZodType<Shape>, value: unknown): asserts value is Shape {
  const issue = schema.safeParse(value, { error: demand }).error?.issues[0];
  if (!issue) return;
  const found = issue.path.reduce(child, value);
  const cause =
    found === undefined ? `is missing, and ${issue.message}` : `${issue.message}, not ${described(found)}`;
  throw faultAt(value, issue.path, cause);
}
