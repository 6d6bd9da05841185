import type { Entry } from './entry';
import { live, type Action, type Life, type Moment, type Step } from './life';
import { functionsIn } from './probe';

/** Lives with the same events and no condition. They say what the right result is. */
type Plain = (...steps: Step[]) => Promise<Life>;

interface Story {
  steps: Step[];
  /** The plain lives that it may end like. There are several if an action may count early or late. */
  like: Step[][];
  /** More checks, each of which yields what is wrong. */
  check?: (life: Life, plain: Plain) => AsyncIterable<string>;
  /** Whether to repeat it for each action that takes no argument, as well as for `exercise`. */
  everyAction?: boolean;
}

const ACT_THEN_CHANGE: Step[] = ['reply', 'act', 'change'];
const CHANGE_THEN_ACT: Step[] = ['reply', 'change', 'reply', 'act'];
const ACT_AT_ONCE: Step[] = ['act', 'reply', 'change'];

export const conditions = {
  transition: [
    {
      steps: ['reply', 'begin', 'change', 'reply', 'end'],
      like: [ACT_THEN_CHANGE, CHANGE_THEN_ACT],
      check: keepsUpWhilePending,
      everyAction: true,
    },
  ],
  suspense: [
    {
      steps: ['reply', 'change', 'act', 'reply', 'arrive'],
      like: [ACT_THEN_CHANGE, CHANGE_THEN_ACT, ACT_AT_ONCE],
      check: showsFallbackOnce,
    },
    {
      steps: ['reply', 'act', 'change', 'reply', 'arrive'],
      like: [ACT_THEN_CHANGE, CHANGE_THEN_ACT, ACT_AT_ONCE],
      check: showsFallbackOnce,
    },
  ],
  activity: [
    // Hidden before its first answer.
    { steps: ['hide', 'show', 'reply', 'act'], like: [['reply', 'act']] },
    // Work that ends while it is hidden.
    { steps: ['reply', 'act', 'hide', 'reply', 'show'], like: [['reply', 'act']] },
    // Work that is still under way when it is shown, and is asked for again.
    { steps: ['reply', 'act', 'hide', 'show', 'act'], like: [['reply', 'act', 'act']] },
    { steps: ['reply', 'hide', 'act', 'show'], like: [['reply', 'act']] },
    { steps: ['reply', 'hide', 'change', 'show', 'reply', 'act'], like: [CHANGE_THEN_ACT] },
    // Work that had finished.
    {
      steps: ['reply', 'act', 'reply', 'wait', 'reply', 'hide', 'show'],
      like: [['reply', 'act', 'reply', 'wait', 'reply']],
      check: returnsAsItWas,
      everyAction: true,
    },
  ],
} satisfies Record<string, Story[]>;

export type Condition = keyof typeof conditions;

/** Takes an entry through a condition's stories, and says what went wrong in each. */
export async function findFaults(entry: Entry, condition: Condition): Promise<string[]> {
  const faults: string[] = [];
  for (const [name, action] of await actionsOf(entry)) {
    const plain: Plain = (...steps) => plainLife(entry, name, action, steps);
    for (const story of conditions[condition] as Story[]) {
      if (name !== 'exercise' && !story.everyAction) continue;
      const life = await live(entry, action, story.steps);
      for await (const fault of judge(life, story, plain)) {
        faults.push(`${fault} [${story.steps.join(' ')}; the action is ${name}]`);
      }
    }
  }
  return faults;
}

async function* judge(life: Life, story: Story, plain: Plain) {
  if (life.errors.length > 0) return yield `Fails: ${life.errors[0].slice(0, 200)}`;
  if (life.left.length > 0) yield `Leaves behind: ${life.left.join(', ')}`;

  const rights: Life[] = [];
  for (const steps of story.like) rights.push(await plain(...steps));
  const most = (count: (life: Life) => number) => Math.max(...rights.map(count));

  const { shown, reads, writes } = life.last;
  if (!rights.some(({ last }) => last.shown === shown)) {
    yield `Ends with ${shown}, not ${rights[0].last.shown}`;
  }
  if (!rights.some(({ last }) => String(last.writes) === String(writes))) {
    yield `Sends [${writes}], not [${rights[0].last.writes}]`;
  }
  // Hiding closes what is open, so showing may cost as much as mounting did.
  const reopened = story.steps.includes('hide') ? before(await plain(), 'wait').reads.length : 0;
  const readLimit = most(({ last }) => last.reads.length) + reopened;
  if (reads.length > readLimit) yield `Reads ${reads.length} times, not ${readLimit}: ${reads}`;
  // React renders again when it retries a suspended tree, or replays a transition's updates.
  const renderLimit = 2 * most(({ renders }) => renders) + 10;
  if (life.renders > renderLimit) yield `Renders ${life.renders} times, over ${renderLimit}`;

  if (story.check) yield* story.check(life, plain);
}

/** React may hold back the action's own updates. The new argument's data must not wait for them. */
async function* keepsUpWhilePending(life: Life, plain: Plain) {
  const pending = before(life, 'end');
  const rights = [
    before(await plain('reply', 'change'), 'wait'),
    before(await plain(...ACT_THEN_CHANGE), 'wait'),
  ];
  // Field by field, because what an action sets after an `await` is not held back.
  const now = valuesIn(pending.shown);
  const [without, withAction] = rights.map(({ shown }) => valuesIn(shown));
  const paths = [now, without, withAction].flatMap((values) => [...values.keys()]);
  if (paths.some((it) => now.get(it) !== without.get(it) && now.get(it) !== withAction.get(it))) {
    yield `While pending, shows ${pending.shown}, not ${rights[0].shown}`;
  }
  if (rights.every(({ reads }) => reads.length < pending.reads.length)) {
    yield `While pending, reads ${pending.reads.length} times: ${pending.reads}`;
  }
}

async function* showsFallbackOnce({ fallbacks }: Life) {
  if (fallbacks !== 1) yield `Shows the fallback ${fallbacks} times`;
}

/** A hook may ask the network again when it is shown, if it says so and keeps what it had. */
async function* returnsAsItWas(life: Life) {
  const hidden = before(life, 'hide');
  const back = life.moments.find(({ step }) => step === 'show')!;
  const asked = back.reads.slice(hidden.reads.length);
  if (asked.length === 0) {
    const other = back.commits.find((text) => text !== hidden.shown);
    if (other) yield `Comes back with ${other}, not ${hidden.shown}`;
    return;
  }
  const had = [...valuesIn(hidden.shown).keys()];
  // A hook with no result is an effect, and has nowhere to show it.
  if (had.length > 0 && back.shown === hidden.shown) {
    yield `Reads ${asked} again, and does not show it`;
  }
  const lost = had.filter((path) => back.commits.some((text) => !valuesIn(text).has(path)));
  if (lost.length > 0) yield `Comes back without ${lost.join(', ')}`;
}

function before({ moments }: Life, step: Step): Moment {
  return moments[moments.findIndex((moment) => moment.step === step) - 1];
}

/** The values in a shown result, by path, such as `.result.items.0`. */
function valuesIn(shown: string): Map<string, unknown> {
  const walk = (value: unknown, path: string): [string, unknown][] => {
    if (value === null) return [];
    if (typeof value !== 'object') return [[path, value]];
    return Object.entries(value).flatMap(([key, child]) => walk(child, `${path}.${key}`));
  };
  return new Map(walk(JSON.parse(shown), ''));
}

/** The entry's `exercise`, and each function in its result that needs no argument. */
async function actionsOf(entry: Entry): Promise<[string, Action][]> {
  const exercise: Action = (result) => entry.exercise?.(result);
  const { result } = await plainLife(entry, 'exercise', exercise, ['reply', 'act']);
  const call = (path: string) => (result: unknown) =>
    (new Map(functionsIn(result)).get(path) as () => unknown)();
  const others = functionsIn(result)
    .filter(([path, it]) => (it as Action).length === 0 && !entry.notActions?.includes(path))
    .map(([path]): [string, Action] => [path || 'the result', call(path)]);
  return [['exercise', exercise], ...others];
}

const plainLives = new WeakMap<Entry, Map<string, Life>>();

/** The three conditions compare with the same few lives, so each is lived only once. */
async function plainLife(entry: Entry, name: string, action: Action, steps: Step[]) {
  const known = plainLives.get(entry) ?? new Map<string, Life>();
  plainLives.set(entry, known);
  const key = steps.includes('act') ? `${name} ${steps}` : String(steps);
  const life = known.get(key) ?? (await live(entry, action, steps));
  if (life.errors.length > 0) throw new Error(`With no condition (${key}): ${life.errors[0]}`);
  known.set(key, life);
  return life;
}
