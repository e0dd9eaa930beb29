import { Component, Suspense, type ReactNode } from "react";

interface Props {
  /** Completes "… could not be shown". */
  what: string;
  /** When this changes, the content gets another try. */
  retryOn?: unknown;
  /** Puts the message in a frame of its own. */
  frame?(failure: ReactNode): ReactNode;
  children: ReactNode;
}

interface State {
  error?: Error;
  retryOn?: unknown;
}

const isMissingFile = (error: Error): boolean =>
  /dynamically imported|importing a module|preload/i.test(error.message);

/** Keeps a failure, or a file that does not load, to one part of the page. */
export class Guard extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }

  static getDerivedStateFromProps({ retryOn }: Props, state: State): State | null {
    return retryOn === state.retryOn ? null : { retryOn, error: undefined };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return <Suspense fallback={<div className="loading" />}>{this.props.children}</Suspense>;
    const missing = isMissingFile(error);
    const failure = (
      <div className="failure" role="alert">
        <p>
          {this.props.what} could not be shown: {missing ? "a part of Longtail did not load" : error.message}.
          Your set-up is safe in the address bar.
        </p>
        <button
          type="button"
          onClick={() => (missing ? location.reload() : this.setState({ error: undefined }))}
        >
          {missing ? "Reload" : "Try again"}
        </button>
      </div>
    );
    return this.props.frame?.(failure) ?? failure;
  }
}
