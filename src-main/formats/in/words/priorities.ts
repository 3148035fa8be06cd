const WEIGHTS: [RegExp, number][] = [
  [/^(very (high|urgent)|critical|highest|rush|hot|expedite|eilig)$/i, 5],
  [/^(high|urgent|a|hoch|dringend|haute|alta)$/i, 3],
  [/^b$/i, 2],
  [/^(normal|medium|standard|not urgent|c|mittel|moyenne|media)$/i, 1],
  [/^(low|lowest|niedrig|basse|baja)$/i, 0.5],
];

/** The weight of an order's lateness, for a priority in words. */
export const priorityNamed = (text: string): number | undefined =>
  WEIGHTS.find(([words]) => words.test(text))?.[1];
