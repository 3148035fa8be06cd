import * as z from 'zod';
import { effectOnAll } from '../../../../solver/explain/effect';
import { solve } from '../../../../solver/explain/solve';
import { applyChanges } from '../../../../solver/plan/change/apply';
import { changeSchema } from '../../../../solver/plan/change/schema';
import { checkedPlan } from '../../../../solver/plan/file/parse';
import { question } from './question';

export const optimisingQuestions = {
  effects: question({ changes: z.array(changeSchema) }, ({ plan, solution }, { changes }) =>
    effectOnAll(solution, solve(checkedPlan(applyChanges(plan, changes).plan))),
  ),
};
