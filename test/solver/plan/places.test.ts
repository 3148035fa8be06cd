import { expect, test } from 'vitest';
import { indexById } from '../../../solver/plan/places';

const items = () => Array.from({ length: 600 }, (_, at) => ({ id: `p${at}` }));

test('a long list keeps its index while every id keeps its place, and no longer', () => {
  const list = items();
  const places = indexById(list);
  expect(indexById(items())).toBe(places);
  list[599].id = 'renamed';
  expect([indexById(list).get('renamed'), indexById(list).get('p599')]).toEqual([599, undefined]);
  expect(indexById(items().reverse()).get('p0')).toBe(599);
});
