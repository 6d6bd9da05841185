import { send } from './bridge';
import { locate } from './locate';

/** Leaves room for a deliberate one-second wait that StrictMode runs twice. */
const LIMIT_MS = 3000;
/** Reading the clock on every call would slow honest loops many times over. */
const CALLS_PER_READING = 32;
/** A longer gap is a dialog, a breakpoint or another frame's turn: not this code's doing. */
const LONGEST_GAP_MS = 500;

const { now } = Date;
const turn = new MessageChannel();

let watching = false;
let calls = 0;
let spent = 0;
let lastReading = 0;
let stopped: Error | null = null;

// This message can arrive only after the code has given the event loop a turn.
turn.port1.onmessage = () => {
  watching = false;
};

/** Compiled code calls this in every loop and function. It throws once the code has hung. */
export function guard(line: number): void {
  if (stopped) throw stopped;
  if (!watching) {
    watching = true;
    spent = 0;
    lastReading = now();
    turn.port2.postMessage(null);
  }
  if (++calls % CALLS_PER_READING !== 0) return;

  const reading = now();
  spent += Math.min(reading - lastReading, LONGEST_GAP_MS);
  lastReading = reading;
  if (spent < LIMIT_MS) return;
  stop(
    `The code ran for ${LIMIT_MS / 1000} seconds without a pause. Look for an endless loop or promise chain.`,
    line,
  );
}

/** Ends the run for good: a `catch` in the reader's code can't start it again. */
export function stop(message: string, line?: number): never {
  if (!stopped) {
    stopped = new Error(message);
    const place = locate(stopped);
    send({
      type: 'problem',
      problem: { kind: 'hang', message, ...place, line: line ?? place.line },
    });
  }
  throw stopped;
}

export function isStopped(): boolean {
  return stopped !== null;
}
