import type { FrameMessage } from '../protocol';
import { Store } from './store';

type ConsoleMessage = Extract<FrameMessage, { type: 'console' }>;

export interface LogLine extends Pick<ConsoleMessage, 'level' | 'values'> {
  id: number;
}

const MAX_LINES = 500;

/** The console output of the current run. */
export class ConsoleLog extends Store<{ lines: LogLine[] }> {
  private nextId = 0;
  private waiting: LogLine[] = [];

  constructor() {
    super({ lines: [] });
  }

  add({ level, values }: ConsoleMessage): void {
    this.waiting.push({ id: this.nextId++, level, values });
    this.updateSoon(() => ({
      lines: [...this.state.lines, ...this.waiting.splice(0)].slice(-MAX_LINES),
    }));
  }

  clear(): void {
    this.waiting = [];
    if (this.state.lines.length > 0) this.update({ lines: [] });
  }
}
