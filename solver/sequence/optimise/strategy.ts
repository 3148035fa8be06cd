import type { Campaign } from './campaign';
import { below } from './kernel/random';
import { canDispatch } from './methods/dispatcher';
import { isOneQueue } from './methods/one-queue';
import { FOR_LATENESS, FOR_MAKESPAN, type Rule } from './methods/rule';
import { suitsTabu } from './methods/tabu';
import { meanDistance, memberOf, survivors, type Member } from './pool';
import { meanChangeover, meanOf } from './problem/problem';
import type { Improvement } from './searcher';

/** Temperatures, as multiples of `heatUnit`: to melt a solution, to soften it, and to set it. */
const HOT = 4;
const WARM = 2;
const COLD = 0.5;

/** The moves that one search needs to settle, for each pair of operations. */
const MOVES_TO_SETTLE = { tabu: 0.15, annealing: 2, descent: 10 };
/** With time for fewer searches than this, one long one does better than a pool. */
const FEWEST_RUNS = 10;
/** With time for more than this, searches grow longer as well as more. */
const AMPLE_RUNS = 50;
/** The pool's members must at first lie this share of their usual distance apart. */
const SPACING = 0.4;

/** Tuning takes at most this share of a campaign, in rounds that each must gain this share of the cost. */
const MOST_TUNING = 0.6;
const LEAST_GAIN = 0.003;
const TUNING_MOVES_PER_OPERATION = 20;

function methodFor({ team: { problem }, aim, isJudged }: Campaign): Improvement['method'] {
  if (isJudged || aim.latenessLimit < Infinity) return 'annealing';
  if (aim.makespan === 1 && suitsTabu(problem)) return 'tabu';
  return aim.lateness === 1 && isOneQueue(problem) ? 'descent' : 'annealing';
}

/** What a usual move costs. A delay makes many orders late, but the last one only once. */
function heatUnit({ team: { problem }, aim }: Campaign): number {
  const length = Math.max(1, meanOf(problem.optionLength));
  const once = aim.makespan * length + aim.changeover * Math.max(1, meanChangeover(problem));
  return aim.lateness * length * meanOf(problem.weight) + once / 8;
}

function searchFor(campaign: Campaign, from: number, to: number): Omit<Improvement, 'start'> {
  const unit = heatUnit(campaign);
  return { method: methodFor(campaign), cooling: { from: from * unit, to: to * unit } };
}

/** How many searches could settle in a share of the budget, at the speed last measured. */
function runsIn(campaign: Campaign, share: number): number {
  const { budget, threads, problem } = campaign.team;
  return (share * budget.moves * threads) / (MOVES_TO_SETTLE[methodFor(campaign)] * problem.size ** 2);
}

/** Dispatches by ever better rules, for as long as that pays. The larger the shop, the less else can be done. */
async function tuneRules(campaign: Campaign): Promise<void> {
  const { aim, team } = campaign;
  const weights = aim.makespan === 1 ? FOR_MAKESPAN : FOR_LATENESS;
  let rule: Rule = { weights, favour: new Float64Array(team.problem.finals.length) };
  const wanted = (TUNING_MOVES_PER_OPERATION * team.problem.size) / team.budget.moves;
  const share = Math.min(0.05, Math.max(0.005, wanted));
  const until = campaign.left * (1 - MOST_TUNING);
  const patience = runsIn(campaign, 1) < 1 && methodFor(campaign) === 'annealing' ? 3 : 1;
  let cost = Infinity;
  let favourShare = 0;
  for (let stalls = 0; campaign.left > until && stalls < patience;) {
    const outcomes = await campaign.roundInStep({ rule, favourShare }, share);
    const leader = outcomes.reduce((a, b) => (b.best.cost < a.best.cost ? b : a));
    rule = leader.rule ?? rule;
    stalls = leader.best.cost < cost * (1 - LEAST_GAIN) ? 0 : stalls + 1;
    cost = leader.best.cost;
    if (stalls > 0) favourShare = 0.6;
  }
}

/** Keeps a pool of good solutions, and searches between pairs of them. They may grow alike only as time runs out. */
async function evolve(campaign: Campaign): Promise<void> {
  const { problem, random, threads } = campaign.team;
  const whole = campaign.left;
  const runs = (): number => {
    const possible = Math.max(FEWEST_RUNS, threads, runsIn(campaign, whole));
    return Math.min(possible, Math.sqrt(possible * AMPLE_RUNS));
  };
  const size = (): number => Math.round(Math.sqrt(runs()));
  const breed = async (task: () => Improvement): Promise<Member[]> => {
    const outcomes = await campaign.round(Array.from({ length: threads }, task), (whole * threads) / runs());
    return outcomes.map(({ best }) => memberOf(problem, best));
  };

  const founding = { ...searchFor(campaign, HOT, COLD), start: campaign.best };
  let pool: Member[] = [];
  while (pool.length < size() && campaign.left > 0) pool.push(...(await breed(() => founding)));
  const spread = meanDistance(pool);
  const search = searchFor(campaign, WARM, COLD);
  const mating = (): Improvement => {
    const first = below(random, pool.length);
    const second = (first + 1 + below(random, pool.length - 1)) % pool.length;
    return { ...search, start: pool[first], mate: pool[second] };
  };
  while (campaign.left > 0) {
    const children = await breed(mating);
    pool = survivors([...children, ...pool], size(), (SPACING * spread * campaign.left) / whole);
  }
}

/** One search from the best solution, in which all threads keep in step. */
async function follow(campaign: Campaign, share: number, from: number, to: number): Promise<void> {
  const task = { ...searchFor(campaign, from, to), start: campaign.best };
  if (campaign.left > 0) await campaign.roundInStep(task, share);
}

/** A short search that stays near the best solution. */
export const polish = (campaign: Campaign, share: number): Promise<void> =>
  follow(campaign, share, COLD, COLD / 10);

/** Builds solutions afresh, and then improves the best. */
export async function pursue(campaign: Campaign): Promise<void> {
  if (!campaign.isJudged && canDispatch(campaign.team.problem)) await tuneRules(campaign);
  // This also measures how fast moves are here.
  await polish(campaign, 0.02);
  const runs = runsIn(campaign, campaign.left);
  if (runs >= FEWEST_RUNS) return evolve(campaign);
  // What is heated must have time to set again.
  const heat = Math.min(1, Math.max(0.1, Math.cbrt(runs)));
  return follow(campaign, campaign.left, heat * WARM, (heat * COLD) / 2);
}
