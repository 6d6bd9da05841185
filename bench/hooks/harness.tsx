// Runs in the browser: mounts one contender, and takes it through a scenario's steps.
import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export interface Step {
  /** The row in the report. A step with no name only prepares the next, and is not timed. */
  name?: string;
  /** Each of these gets a frame of its own. The report gives the time for one. */
  actions: (() => void)[];
}

export interface Scenario<Props> {
  /** The same data for every contender. */
  props(size: number): Props;
  /** What the user does after the first render. */
  steps: Step[];
  /** What the user sees. It must change with each action, and be the same for every contender. */
  read(): string;
}

export interface Harness {
  /** Empties the page, makes new data, and gives the names of the steps. */
  prepare(size: number): (string | undefined)[];
  /** Runs a step, and gives what was visible after each of its actions. */
  run(step: number): Promise<string[]>;
}

export function find<Found extends HTMLElement>(selector: string): Found {
  const element = document.querySelector<Found>(selector);
  if (!element) throw new Error(`Nothing matches ${selector}.`);
  return element;
}

/** Edits the focused field as a key does, with a real `input` event. */
export function press(key: string): void {
  if (key === 'Backspace') document.execCommand('delete');
  else document.execCommand('insertText', false, key);
}

function afterPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export function createHarness<Props extends object>(
  scenario: Scenario<Props>,
  App: ComponentType<Props>,
): Harness {
  const root = createRoot(find('main'));
  let steps: Step[] = [];
  return {
    prepare(size) {
      flushSync(() => root.render(null));
      const props = scenario.props(size);
      const mount = (): void => flushSync(() => root.render(<App {...props} />));
      steps = [{ name: 'First render', actions: [mount] }, ...scenario.steps];
      return steps.map(({ name }) => name);
    },
    async run(step) {
      const seen: string[] = [];
      for (const action of steps[step]?.actions ?? []) {
        action();
        await afterPaint();
        seen.push(scenario.read());
      }
      return seen;
    },
  };
}
