import path from 'node:path';

export const EXAMPLES = [
  {
    id: 'workshop',
    name: 'Joinery workshop',
    summary: 'Five machines and six orders. When must each machine start?',
  },
  {
    id: 'two-lines',
    name: 'Two coordinated lines',
    summary: 'Finishing waits for Parts, with rules, a queue and what-ifs.',
  },
  { id: 'plant', name: 'Pump plant', summary: '30 machines and 200 products, in shifts, over Easter.' },
] as const;

export function exampleFile(id: string): string | undefined {
  return EXAMPLES.some((example) => example.id === id)
    ? path.join(__dirname, 'examples', `${id}.tplan`)
    : undefined;
}
