import type { Runner } from './runner';
import { Store } from './store';
import { MAX_EVENTS } from '../inspector/limits';
import { parseReport, type Report } from '../inspector/messages';

interface InspectionState extends Report {
  /** Whether the current run has reported yet. */
  connected: boolean;
  /** Counts runs. */
  run: number;
  /** Whether older events have made way for newer ones. */
  trimmed: boolean;
}

const NOTHING = {
  connected: false,
  trimmed: false,
  events: [],
  components: [],
  unlisted: 0,
  leaks: null,
};

/** The copy that plays another browser tab is left alone. */
const SECOND_PREVIEW = 1;

/** What the Inspector knows of a demo's current run. */
export class Inspection extends Store<InspectionState> {
  private nextId = 0;

  constructor(private readonly runner: Runner) {
    super({ ...NOTHING, run: 0 });
    runner.starts.listen(() => {
      this.nextId = 0;
      this.update({ ...NOTHING, run: this.state.run + 1 });
    });
    runner.messages.listen((message, preview) => {
      if (preview === SECOND_PREVIEW) return;
      if (message.type === 'rendered') this.send('watch');
      if (message.type === 'inspector') this.add(parseReport(message.report));
    });
    this.send('watch');
  }

  send(command: 'watch' | 'unmount' | 'mount'): void {
    this.runner.previews.send({ type: 'inspector', command }, SECOND_PREVIEW);
  }

  clearTimeline(): void {
    this.update({ events: [], trimmed: false });
  }

  private add(report: Report | null): void {
    if (!report) return;
    const { events: earlier, trimmed } = this.state;
    const events = report.events.length > 0 ? [...earlier, ...report.events] : earlier;
    const skipped = (report.events[0]?.id ?? 0) > this.nextId;
    this.nextId = (report.events.at(-1)?.id ?? this.nextId - 1) + 1;
    this.update({
      ...report,
      connected: true,
      events: events.length > MAX_EVENTS ? events.slice(-MAX_EVENTS) : events,
      trimmed: trimmed || skipped || events.length > MAX_EVENTS,
    });
  }
}

const inspections = new WeakMap<Runner, Inspection>();

/** It outlives the panel, so the timeline goes on while another panel is shown. */
export function inspectionOf(runner: Runner): Inspection {
  const inspection = inspections.get(runner) ?? new Inspection(runner);
  inspections.set(runner, inspection);
  return inspection;
}
