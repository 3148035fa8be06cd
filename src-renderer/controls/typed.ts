import { computed, reactive, ref } from 'vue';
import { attempt, InputError } from '../../solver/window/plan';

/** A dialog's field, read as it is typed. It has a `value` or a `fault`. */
export interface Typed<Value> {
  text: string;
  readonly value: Value | undefined;
  readonly fault: string | undefined;
}

export function useTyped<Value>(initial: string, read: (text: string) => Value): Typed<Value> {
  const text = ref(initial);
  const result = computed(() => attempt(() => read(text.value.trim())));
  return reactive({
    text,
    value: computed(() => (result.value instanceof InputError ? undefined : result.value)),
    fault: computed(() => (result.value instanceof InputError ? result.value.message : undefined)),
  }) as Typed<Value>;
}
