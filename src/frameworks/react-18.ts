// What React 18 needs in order to start as React 19 does. It gets no more releases, so its insides stay as they are.
import { Component, createElement, type ReactNode, startTransition } from "react";
import type { Root } from "react-dom/client";

interface CatchProps {
  onError(error: unknown): void;
  children?: ReactNode;
}

class Catch extends Component<CatchProps, { failed?: boolean }> {
  override state: { failed?: boolean } = {};

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error);
  }

  override render() {
    return this.state.failed ? null : this.props.children;
  }
}

/** Stands in for the option `onUncaughtError`. It adds no markup, and leaves generated ids as they are. */
export const catching = (view: ReactNode, onError: CatchProps["onError"]): ReactNode =>
  createElement(Catch, { onError }, view);

/**
 * An `onRecoverableError`. When an early click renders the parent of a part that has yet to come, React drops the
 * server's markup of that part. Version 18 also reports it, as error 421, though nothing has gone wrong.
 */
export function reportRecovered(error: unknown): void {
  if (!/#421;|update before it finished hydrating/.test(`${error}`)) reportError(error);
}

/**
 * Runs the first render, which `begin` asks for, and its effects now. Inside `flushSync`, React 18 would throw
 * for a component that suspends with no boundary above it. In a transition it waits, and leaves the page alone.
 */
export function renderAsTransition(begin: () => Root): void {
  let root!: Root & { _internalRoot?: { callbackNode?: { callback?(isOverdue: boolean): void } } };
  startTransition(() => {
    root = begin();
  });
  const work = root._internalRoot?.callbackNode?.callback;
  try {
    // Overdue work is done in one go. Each turn begins with the effects that the last one left.
    work?.(true);
    work?.(true);
  } catch {
    // React refuses while it is rendering another root. Its scheduler then does the work a moment later.
  }
}
