import { create } from "zustand";

/** The query names the page, such as `?page=papers/zou-dg`, and leaves the hash to the set-up. */
export interface Route {
  /** Empty for the playground. */
  readonly path: readonly string[];
  /** `?embed`: the plot and the chosen sliders alone. */
  readonly embedded: boolean;
}

function readRoute(): Route {
  const query = new URLSearchParams(location.search);
  return { path: (query.get("page") ?? "").split("/").filter(Boolean), embedded: query.has("embed") };
}

export const useRoute = create<Route>(readRoute);

addEventListener("popstate", () => useRoute.setState(readRoute()));

export function addressOf(page: string): string {
  return `${location.pathname}${page && `?page=${page}`}${location.hash}`;
}

/** With `replace`, for a move that an edit has already given an entry in the browser's history. */
export function navigate(page: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", addressOf(page));
  useRoute.setState(readRoute());
  scrollTo(0, 0);
}
