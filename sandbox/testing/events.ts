import * as v from 'valibot';

export const TEXT_LIMIT = 4000;
export const TEST_LIMIT = 1000;
export const FAILURE_LIMIT = 5;

const Text = v.pipe(v.string(), v.maxLength(TEXT_LIMIT + 1));
const Line = v.pipe(v.number(), v.integer(), v.minValue(1));
const Place = v.object({ path: Text, line: Line });

const Failure = v.object({
  message: Text,
  expected: v.optional(Text),
  received: v.optional(Text),
  /** Where in the project it happened, innermost first, with one place for each file. */
  places: v.pipe(v.array(Place), v.maxLength(FAILURE_LIMIT)),
});
const Failures = v.pipe(v.array(Failure), v.maxLength(FAILURE_LIMIT));

/** What a frame reports while it runs one test file. Tests can forge these, so they are checked. */
export const TestEvent = v.variant('type', [
  v.object({
    type: v.literal('collected'),
    tests: v.pipe(
      v.array(v.object({ name: Text, suite: Text, line: v.optional(Line) })),
      v.maxLength(TEST_LIMIT),
    ),
  }),
  v.object({ type: v.literal('started'), index: v.number() }),
  v.object({
    type: v.literal('finished'),
    index: v.number(),
    status: v.picklist(['passed', 'failed', 'skipped']),
    failures: Failures,
  }),
  v.object({ type: v.literal('error'), failure: Failure }),
  v.object({ type: v.literal('done') }),
]);

export type TestEvent = v.InferOutput<typeof TestEvent>;
export type Failure = v.InferOutput<typeof Failure>;
export type Place = v.InferOutput<typeof Place>;
