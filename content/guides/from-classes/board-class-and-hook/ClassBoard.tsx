import { Component, type ReactNode } from 'react';
import { follow } from './trains';

type Props = { station: string };

export class ClassBoard extends Component<Props> {
  override state = { next: '…' };
  stop = (): void => {};

  start(): void {
    this.stop = follow('class', this.props.station, (next) =>
      this.setState({ next }),
    );
  }

  override componentDidMount(): void {
    this.start();
  }

  override componentDidUpdate(previous: Props): void {
    if (previous.station === this.props.station) return;
    this.stop();
    this.start();
  }

  override componentWillUnmount(): void {
    this.stop();
  }

  override render(): ReactNode {
    return <p>Class: {this.state.next}</p>;
  }
}
