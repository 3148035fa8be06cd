const COLLATOR = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** `20`, `0020`, `OP 20`, `20a`, `2.5`, `J1_O2`. */
export const isStepNumber = (text: string): boolean =>
  /^([a-z]+\d+[_-])?((op|step|avo)[ ._-]?|[ost])?\d{1,9}([.,]\d+|[a-z])?$/i.test(text);

/** `0020`, `OP20` and `20.0` are all step 20. */
export const stepKey = (number: string): string =>
  number
    .toLowerCase()
    .replace(/^\D*0*(?=\d)/, '')
    .replace(',', '.')
    .replace(/\.0+$/, '');

export const compareSteps = (one: string, other: string): number =>
  COLLATOR.compare(stepKey(one), stepKey(other));
