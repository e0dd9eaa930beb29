import { create } from "zustand";

/** A short message at the foot of the page. A problem, or one with an action, stays until it is dismissed. */
export interface Notice {
  readonly text: string;
  readonly problem?: boolean;
  readonly action?: { readonly label: string; run(): void };
}

const SHOWN_MILLISECONDS = 4000;

export const useNotices = create<readonly Notice[]>(() => []);

export function dismiss(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((each) => each !== notice), true);
}

export function notify(notice: Notice): void {
  useNotices.setState(
    (notices) => [...notices.filter(({ text }) => text !== notice.text), notice].slice(-3),
    true,
  );
  if (!notice.problem && !notice.action) setTimeout(() => dismiss(notice), SHOWN_MILLISECONDS);
}
