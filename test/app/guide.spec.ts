import fs from 'node:fs';
import path from 'node:path';
import { expect, ROOT, test } from './driver';

test('the guide’s worked example gives the times that the guide says', async ({ app }) => {
  const expectStarts = async (saw, booth) => {
    await expect(app.startOf('Saw')).toHaveText(saw);
    await expect(app.startOf('Booth')).toHaveText(booth);
  };
  await app.launch();
  await app.button('New plan').click();
  await app.tab('Calendar');
  await app.page.getByLabel('Plan starts').fill('2027-03-01 08:00');
  await app.tab('Products');
  await app.cell(0, 0).click();
  await app.paste(fs.readFileSync(path.join(ROOT, 'examples/orders.csv'), 'utf8').replaceAll(',', '\t'));
  await expectStarts('Tue 2 Mar 09:00', 'Tue 2 Mar 11:00');

  await app.tab('Machines');
  await app.cell(0, 3).click();
  await expect(app.cell(0, 3)).toHaveText('One at a time');
  await expectStarts('Tue 2 Mar 09:00', 'Tue 2 Mar 11:00');

  await app.tab('Rules');
  await app.button('Add rule').click();
  await app.page.getByLabel('Least gap').fill('30 min');
  await app.keys('[Enter]');
  await expectStarts('Mon 1 Mar 14:00', 'Tue 2 Mar 11:00');

  await app.tab('Products');
  await app.type(0, 2, 'Mon 13:00');
  await expect(app.verdict).toHaveText('Does not fit: 1 h late');
  await app.button('Move the due date of Cabinet to Mon 1 Mar 14:00').click();

  await app.tab('What-if');
  await app.button('New scenario').click();
  await app.page.getByRole('menuitem', { name: 'A machine is slower' }).click();
  await app.button('Create scenario').click();
  await expect(app.verdict).toHaveText('Does not fit: 54 min late');
});
