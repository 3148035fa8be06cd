import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../../solver/explain/solve';
import { examplePlan, fixturePlan, ROOT } from '../../../support/plans';
import { runs } from '../../../support/runs';
import { isInstalled, scratch } from '../../../support/scratch';
import { order, queue, routedPlan, shift, shopOf } from '../../../support/shops';
import { rescheduled } from './project-reader';
import {
  elementsOf,
  exported,
  fieldsOf,
  LATE_MATRIX,
  MATRIX,
  matrixWith,
  SHOP,
  shopWith,
  textsOf,
} from './support';

describe('Microsoft Project XML', () => {
  const named = (xml, tag, name) => elementsOf(xml, tag).find((each) => fieldsOf(each).Name === name);
  const withUid = (xml, tag, uid) => elementsOf(xml, tag).find((each) => fieldsOf(each).UID === uid);
  const linksOf = (xml) =>
    elementsOf(xml, 'PredecessorLink').map((link) => {
      const { PredecessorUID, LinkLag } = fieldsOf(link);
      return [fieldsOf(withUid(xml, 'Task', PredecessorUID)).Name, fieldsOf(link.parent).Name, LinkLag / 10];
    });

  test('pins each task, with a duration that the calendar turns into its finish', async () => {
    const xml = await exported('xml', MATRIX);
    expect(fieldsOf(elementsOf(xml, 'Task')[0])).toMatchObject({
      Name: 'Door on Oven',
      Start: '2027-03-26T12:00:00',
      Finish: '2027-03-29T10:00:00',
      Duration: 'PT6H0M0S',
      ConstraintType: '2',
      ConstraintDate: '2027-03-26T12:00:00',
    });
    expect(fieldsOf(elementsOf(xml, 'Assignment')[0])).toMatchObject({ TaskUID: '1', ResourceUID: '1' });
    expect(textsOf(xml, 'DayWorking').join('')).toBe('01111100');
    expect(textsOf(xml, 'FromDate')).toEqual(['2027-04-01T00:00:00']);
  });

  test('links steps with their waits, and an order to what it needs', async () =>
    expect(linksOf(await exported('xml', SHOP))).toEqual([
      ['WO-1 step 1 on Saw', 'WO-1 step 2 on Mill', 0],
      ['WO-1 step 2 on Mill', 'WO-1 (Dry) on Rack', 60],
      ['WO-2 step 10 on Saw', 'WO-2 (Keyway) on Mill', 0],
      ['WO-1 (Dry) on Rack', 'WO-3 step 1 on Saw', 0],
    ]));

  test('shortens a wait by the hour that the clocks go back, so that it agrees with the pins', async () => {
    const steps = [
      { id: 'mix', machine: 'rack', duration: 60, wait: 600 },
      { id: 'pour', machine: 'rack', duration: 60 },
    ];
    const plan = shopWith((shop) => {
      shop.calendar.start = '2027-10-30T20:00';
      shop.machines = [shop.machines[2]];
      shop.products = [{ id: 'p', steps }];
      delete shop.now;
    });
    expect(linksOf(await exported('xml', plan))[0][2]).toBe(540);
  });

  test('gives each resource its hours, and counts a task’s duration in them', async () => {
    const xml = await exported('xml', SHOP);
    const baseOf = (resource) =>
      withUid(xml, 'Calendar', fieldsOf(named(xml, 'Resource', resource)).CalendarUID);
    expect(new Set(textsOf(xml, 'IsBaseCalendar'))).toEqual(new Set(['1']));
    const daysOf = (resource) =>
      elementsOf([baseOf(resource)], 'WeekDay').map((day) =>
        ['FromDate', 'FromTime', 'ToTime'].flatMap((tag) => textsOf([day], tag)).join(' '),
      );
    expect(daysOf('Saw')).toEqual(['', ...Array(5).fill('08:00:00 16:00:00'), '']);
    expect(daysOf('Rack')).toEqual(Array(7).fill('00:00:00 00:00:00'));
    expect(daysOf('Mill').slice(7)).toEqual([
      '2027-03-02T00:00:00 10:00:00 16:00:00',
      '2027-03-06T00:00:00 08:00:00 12:00:00',
    ]);
    expect(fieldsOf(named(xml, 'Task', 'WO-2 (Keyway) on Mill'))).toMatchObject({
      Finish: '2027-03-02T11:30:00',
      Duration: 'PT5H0M0S',
      CalendarUID: fieldsOf(baseOf('Mill')).UID,
      Deadline: '2027-03-01T16:00:00',
    });
  });

  test('has orders above their steps, and what is done of each step', async () => {
    const tasks = elementsOf(await exported('xml', SHOP), 'Task').map(fieldsOf);
    expect(tasks.map(({ OutlineNumber }) => OutlineNumber).join(' ')).toBe('1 1.1 1.2 1.3 2 2.1 2.2 3 3.1');
    expect(tasks[4]).toMatchObject({ Name: 'LATE: WO-2 Shaft', Summary: '1' });
    expect(tasks[1]).toMatchObject({ PercentComplete: '100', ActualFinish: '2027-03-01T09:00:00' });
    expect(tasks[2]).toMatchObject({ ActualDuration: 'PT1H0M0S', RemainingDuration: 'PT2H0M0S' });
    expect(tasks[3]).not.toHaveProperty('ActualStart');
  });

  test('parts a night shift at midnight', async () => {
    const shifts = [{ days: ['mon'], from: '22:00', to: '06:00' }];
    const xml = await exported('xml', {
      ...MATRIX,
      calendar: { ...MATRIX.calendar, shifts, closed: [] },
      goal: 'earliest',
      products: [{ id: 'p', durations: { oven: 240 } }],
    });
    expect(textsOf(xml, 'DayWorking').join('')).toMatch(/^01100000*$/);
    expect(textsOf(xml, 'WorkingTime')).toEqual(['22:00:0000:00:00', '00:00:0006:00:00']);
    expect(fieldsOf(elementsOf(xml, 'Task')[0])).toMatchObject({
      Start: '2027-03-29T22:00:00',
      Finish: '2027-03-30T02:00:00',
      Duration: 'PT4H0M0S',
    });
  });

  test('gives every resource a name of its own', async () => {
    const names = ['Saw, big', 'saw; big', '[]', 'Saw big (2)'];
    const plan = shopWith(({ machines }) => machines.forEach((machine, at) => (machine.name = names[at])));
    const resources = elementsOf(await exported('xml', plan), 'Resource').map((each) => fieldsOf(each).Name);
    expect(resources).toEqual(['Saw big', 'saw big (2)', 'Machine 3', 'Saw big (2) (2)']);
  });

  test('names the hours that Project cannot hold', async () => {
    const hours = ['01', '03', '05', '07', '09', '11'];
    const shifts = hours.map((hour) => ({ days: ['mon'], from: `${hour}:00`, to: `${hour}:30` }));
    const plan = shopWith(({ machines }) => (machines[3].shifts = shifts));
    await expect(exported('xml', plan)).rejects.toThrow('has 6 in the calendar “Hours of Spare”');
  });

  // Microsoft's schema is not ours to copy.
  const schema = path.join(ROOT, '../shared/data/mspdi/mspdi_2003.xsd');
  test.skipIf(!fs.existsSync(schema) || !isInstalled('xmllint'))('is valid against the schema', async () => {
    for (const plan of [MATRIX, LATE_MATRIX, matrixWith('<b>&"橱"'), SHOP, examplePlan('job-shop')]) {
      const file = scratch('project.xml', await exported('xml', plan));
      expect(String(spawnSync('xmllint', ['--noout', '--schema', schema, file]).stderr)).toContain(
        'validates',
      );
    }
  });
});

describe('a program that schedules the tasks afresh', () => {
  const movedIn = (xml) => rescheduled(xml).filter(({ written, found }) => written !== found);
  const withShifts = (plan, ...shifts) => ({ ...plan, calendar: { ...plan.calendar, shifts } });

  test('leaves work that ends with the night shift, or at midnight, where it is', async () => {
    const xml = await exported('xml', withShifts(fixturePlan('workshop'), shift('22:00', '06:00')));
    const times = rescheduled(xml).map(({ found }) => found.slice(11, 16));
    expect(times).toEqual(expect.arrayContaining(['06:00', '00:00']));
    expect(movedIn(xml)).toEqual([]);
    expect(textsOf(xml, 'Name').filter((name) => name.startsWith('Standard'))).toEqual([
      'Standard',
      'Standard, until 2027-03-03 06:00',
      'Standard, until 2027-03-02 06:00',
    ]);
  });

  test('does no work on the Friday of a four-day week', async () => {
    const shifts = [shift('06:00', '16:00', ['mon', 'tue', 'wed', 'thu'])];
    const calendar = { timeZone: 'UTC', start: '2027-03-04T06:00', shifts };
    const xml = await exported(
      'xml',
      shopOf({ calendar, machines: [queue('m')], products: [order('a', [['m', 720]])] }),
    );
    expect(rescheduled(xml).map(({ found }) => found)).toEqual(['2027-03-08T08:00:00']);
  });

  test('finds a due day’s deadline on that day', async () => {
    const deadlineWith = async (minutes) => {
      const products = [order('a', [['m', minutes]], { due: '2027-03-04T00:00' })];
      const calendar = { timeZone: 'UTC', start: '2027-03-03T22:00' };
      return textsOf(
        await exported('xml', shopOf({ calendar, machines: [queue('m')], products })),
        'Deadline',
      );
    };
    expect(await deadlineWith(60)).toEqual(['2027-03-03T23:59:00']);
    expect(await deadlineWith(120)).toEqual(['2027-03-04T00:00:00']);
  });

  test('moves no finish, whatever the shifts, breaks, overtime, downtime and clock changes', async () => {
    let count = 0;
    await fc.assert(
      fc.asyncProperty(routedPlan({ hours: true, ties: false }), async (plan) => {
        const { timetable, trouble } = solve(plan);
        fc.pre(timetable !== null && trouble?.lateBy !== null);
        const xml = await exported('xml', plan);
        count += timetable.count;
        expect(movedIn(xml)).toEqual([]);
      }),
      runs(50),
    );
    expect(count).toBeGreaterThan(100);
  });
});
