import { computed, reactive, ref } from 'vue';
import {
  InputError,
  outOfSequence,
  stillRunning,
  withNow,
  withProgress,
  type Bound,
  type OutOfSequence,
  type Plan,
  type Progress,
  type Step,
} from '../../solver/window/plan';
import { useTyped, type Typed } from '../controls/typed';
import { usePlan } from '../state/plan';
import { usePlanned } from './planned';
import { Reporter, type Remainder } from './reporter';
import type { ReportRequest } from './requests';
import { stepsAmong, type OrderStep } from './steps';

const FIELDS = { start: 'started', finish: 'finished', remainder: 'now' } as const;

export interface ReportForm {
  readonly steps: readonly OrderStep[];
  readonly hasSchedule: boolean;
  timing: 'scheduled' | 'at';
  /** When it started or finished; for a remainder, the now that it counts from. */
  readonly at: Typed<Bound>;
  readonly scheduledAt: Bound | undefined;
  /** Only a single step is given a machine; several run where they are scheduled. */
  readonly machines: readonly string[];
  machine: string | undefined;
  readonly hasPieces: boolean;
  measure: 'time' | 'pieces';
  readonly left: Typed<Remainder>;
  /** Reported steps with unfinished ones before them. */
  readonly early: readonly OutOfSequence[];
  catchesUp: boolean;
  /** Unfinished steps on the same one-at-a-time machines. */
  readonly running: readonly Step[];
  /** The last time reported, if that is after now. */
  readonly laterNow: Bound | undefined;
  movesNow: boolean;
  /** The plan with the report in it, once all that is typed makes sense. */
  readonly result: Plan | undefined;
}

export function useReport({ kind, ids }: ReportRequest): ReportForm {
  const plan = usePlan();
  const planned = usePlanned();
  const { viewed, time, entry, words } = plan;
  const steps = stepsAmong(viewed, ids);
  const edge = kind === 'finish' ? 'finish' : 'start';
  const asScheduled = computed(() => new Reporter(viewed, planned.value));
  const only = steps.length === 1 ? steps[0].step : undefined;
  const machine = ref(only && asScheduled.value.machineOf(only));
  const reporter = computed(() => new Reporter(viewed, planned.value, machine.value));
  const hasSchedule = computed(() => steps.every(({ step }) => planned.value.has(step.id)));

  // What is scheduled for after now can hardly have happened as scheduled.
  const isAhead = steps.some(({ step }) => {
    const scheduled = asScheduled.value.scheduled(step, edge);
    return (
      scheduled === undefined ||
      (viewed.now !== undefined && asScheduled.value.isBefore(viewed.now, scheduled))
    );
  });
  const timing = ref<ReportForm['timing']>(isAhead || kind === 'remainder' ? 'at' : 'scheduled');
  const offered =
    viewed.now ?? asScheduled.value.scheduled(steps[0].step, edge) ?? viewed.calendar?.start ?? 0;
  const at = useTyped(time.editableBound(offered, edge), (text) => {
    const bound = entry.bound(text, FIELDS[kind], offered);
    const later = steps.find(
      ({ step }) => step.started !== undefined && reporter.value.isBefore(bound, step.started),
    );
    if (kind !== 'start' && later?.step.started !== undefined)
      throw new InputError(
        `${words.namedStep(later.step.id)} started later, at ${time.bound(later.step.started, 'start')}.`,
      );
    return bound;
  });

  const measure = ref<ReportForm['measure']>('time');
  const left = useTyped(
    only?.remaining === undefined ? '' : entry.spanText(only.remaining),
    (text): Remainder => {
      if (measure.value === 'time') return { time: entry.duration(text) };
      return { pieces: entry.amount(text) };
    },
  );

  const reported = computed((): Plan | undefined => {
    const when = timing.value === 'at' ? at.value : undefined;
    if (timing.value === 'at' ? when === undefined : !hasSchedule.value) return undefined;
    const reports = (report: (each: OrderStep) => Progress): Map<string, Progress> =>
      new Map(steps.map((each) => [each.step.id, report(each)]));
    if (kind !== 'remainder')
      return withProgress(
        viewed,
        reports(({ step }) => reporter.value[kind](step, when)),
      );
    const { value: remainder } = left;
    if (!remainder || when === undefined) return undefined;
    return withProgress(
      withNow(viewed, when),
      reports((each) => reporter.value.remainder(each, remainder, when)),
    );
  });
  const early = computed(() => (reported.value ? outOfSequence(reported.value, ids) : []));
  const catchesUp = ref(false);
  const caughtUp = computed(() => {
    if (!reported.value || !catchesUp.value) return reported.value;
    return withProgress(
      reported.value,
      new Map(early.value.flatMap((each) => asScheduled.value.catchUp(each))),
    );
  });

  // A finished step holds no machine, so with now left behind it other work would be scheduled over it.
  const laterNow = computed(() => {
    const after = caughtUp.value;
    const times = after
      ? stepsAmong(after, ids).flatMap(({ step }) => step.finished ?? step.started ?? [])
      : [];
    const present = after?.now ?? 0;
    const latest = times.reduce((last, each) => (reporter.value.isBefore(last, each) ? each : last), present);
    return latest === present ? undefined : latest;
  });
  const movesNow = ref(true);
  const result = computed(() => {
    const isMoved = movesNow.value && laterNow.value !== undefined;
    return caughtUp.value && isMoved ? withNow(caughtUp.value, laterNow.value) : caughtUp.value;
  });

  return reactive({
    steps: computed(() => steps),
    hasSchedule,
    timing,
    at,
    scheduledAt: computed(() => only && asScheduled.value.scheduled(only, edge)),
    machines: only ? asScheduled.value.machinesFor(only) : [],
    machine,
    hasPieces: steps.every(({ step }) => step.each),
    measure,
    left,
    early,
    running: computed(() => (result.value ? stillRunning(result.value, ids) : [])),
    catchesUp,
    laterNow,
    movesNow,
    result,
  });
}
