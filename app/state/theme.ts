import { create } from "zustand";

export type Theme = "light" | "dark";

const KEY = "longtail.theme";
const system = matchMedia("(prefers-color-scheme: dark)");

/** Where storage is blocked, a choice lasts until the page is closed. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function preferred(): Theme {
  const chosen = attempt(() => localStorage.getItem(KEY));
  return chosen === "light" || chosen === "dark" ? chosen : system.matches ? "dark" : "light";
}

export const useTheme = create<Theme>(preferred);

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function chooseTheme(theme: Theme): void {
  attempt(() => localStorage.setItem(KEY, theme));
  apply(theme);
}

export function followTheme(): void {
  apply(preferred());
  system.addEventListener("change", () => apply(preferred()));
}
