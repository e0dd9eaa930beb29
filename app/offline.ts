import { notify } from "./state/notices.ts";

/** The first picture has the network to itself for this long. */
const DELAY_MILLISECONDS = 3000;

function offer(waiting: ServiceWorker): void {
  function update(): void {
    // Another tab may have taken the new version already.
    if (waiting.state !== "installed") return location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    waiting.postMessage({ type: "SKIP_WAITING" });
  }
  notify({ text: "A new version of Longtail is ready.", action: { label: "Reload", run: update } });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("sw.js");
  const look = () => registration.waiting && registration.active && offer(registration.waiting);
  const watch = () => registration.installing?.addEventListener("statechange", look);
  registration.addEventListener("updatefound", watch);
  watch();
  look();
}

/** Stores the whole site for use without a network. A new version is offered, and waits until it is asked for. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  // A browser that refuses, as in a private window, still works online.
  setTimeout(() => register().catch(() => {}), DELAY_MILLISECONDS);
}
