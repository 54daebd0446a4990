import { Component, type ReactNode } from 'react';
import { ErrorState } from './states';

interface Props {
  /** The panel gets another try whenever this changes. */
  resetKey?: unknown;
  children: ReactNode;
}

const REASON = 'Something went wrong in this part of the page. If trying again does not help, reload the page.';

/** Keeps a panel's failure from taking the rest of the page with it. */
export class Contained extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidUpdate(before: Props, was: { failed: boolean }): void {
    if (was.failed && before.resetKey !== this.props.resetKey) this.setState({ failed: false });
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return <ErrorState error={REASON} retry={() => this.setState({ failed: false })} />;
  }
}
