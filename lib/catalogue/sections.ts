export interface Section {
  id: 'guides' | 'react' | 'hooks' | 'patterns' | 'pitfalls';
  title: string;
  description: string;
}

export type SectionId = Section['id'];

/** In reading order. */
export const SECTIONS: readonly Section[] = [
  {
    id: 'guides',
    title: 'Guides',
    description: 'From your first hook to a tested library of your own.',
  },
  {
    id: 'react',
    title: 'React’s hooks',
    description: 'The hooks that ship with React, and that every other hook is built from.',
  },
  {
    id: 'hooks',
    title: 'Hook library',
    description: 'Hooks to copy or install, each with its source, tests and live recipes.',
  },
  {
    id: 'patterns',
    title: 'Patterns',
    description: 'Ways to compose small hooks into features, and when each one stops paying.',
  },
  {
    id: 'pitfalls',
    title: 'Pitfalls',
    description: 'Broken examples to repair. Start from the symptom and make the tests pass.',
  },
];
