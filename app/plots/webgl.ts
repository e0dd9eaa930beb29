import { create } from "zustand";
import { notify } from "../state/notices.ts";

const useLost = create(() => false);
let supported: boolean | undefined;

function isSupported(): boolean {
  if (supported !== undefined) return supported;
  const context = document.createElement("canvas").getContext("webgl");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return (supported = context !== null);
}

/** Whether a 3D picture that is wanted can be drawn. The browser is asked only then, since asking is slow. */
export function useSolid(wanted: boolean): boolean {
  return !useLost() && wanted && isSupported();
}

export function loseWebGl(): void {
  useLost.setState(true, true);
  notify({
    text: "The browser took back its 3D graphics, so the picture is flat for now.",
    problem: true,
    action: { label: "Try 3D again", run: () => useLost.setState(false, true) },
  });
}
