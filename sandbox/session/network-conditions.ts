import { defaultSettings, type NetworkCommand, type NetworkSettings } from '../network/types';
import type { Runner } from './runner';
import { Store } from './store';

interface ConditionsState {
  settings: NetworkSettings;
  /** The previews that have yet to confirm the latest command. */
  unconfirmed: number[];
}

/** The demo network's settings, kept the same in each preview and from one run to the next. */
export class NetworkConditions extends Store<ConditionsState> {
  private ticket = 0;

  constructor(private readonly runner: Runner) {
    super({ settings: defaultSettings, unconfirmed: [] });
    // A new run starts with the settings, so it has nothing to confirm.
    runner.starts.listen(() => this.update({ unconfirmed: [] }));
    runner.messages.listen((message, preview) => {
      if (message.type === 'network-failure-used') this.change({ failNext: false });
      if (message.type === 'network-chat') {
        runner.previews.send(
          { type: 'network', command: { type: 'chat', post: message.post } },
          preview,
        );
      }
      if (message.type === 'network-done' && message.ticket === this.ticket) {
        this.update({ unconfirmed: this.state.unconfirmed.filter((other) => other !== preview) });
      }
    });
  }

  change(changes: Partial<NetworkSettings>): void {
    const settings = { ...this.state.settings, ...changes };
    this.runner.configure({ settings: { network: settings } });
    this.update({ settings });
    this.send({ type: 'configure', settings: changes });
  }

  reset(): void {
    this.change(defaultSettings);
  }

  dropConnections(): void {
    this.send({ type: 'drop' });
  }

  private send(command: NetworkCommand): void {
    const { previews } = this.runner;
    this.update({ unconfirmed: [...Array(previews.count).keys()] });
    previews.send({ type: 'network', command, ticket: ++this.ticket });
  }
}
