import { useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { CheckedScenario } from "../../solver-core/index.ts";
import { useSession, useSetup } from "../state/session.ts";
import { keysOf, StudyRunner, type Memory, type Plan, type Study } from "./study-runner.ts";

export type { Plan, Study };

/** The problem to study: the last one that passed its check. It holds still while a slider is held. */
export function useSubject(): CheckedScenario | undefined {
  const checked = useSetup((setup) => setup.checked);
  const dragging = useSetup((setup) => setup.dragging);
  const [held, hold] = useState(checked);
  if (!dragging && held !== checked) hold(checked);
  return dragging ? held : checked;
}

/** Runs a plan and gives its outcomes as they arrive. A plan with other scenarios cancels the last; an equal one does not. */
export function useStudy<Value>(plan: Plan<Value>): Study<Value> {
  const { studies } = useSession();
  const opened = useSetup((setup) => setup.opened);
  // Consent to a long study does not pass to the next link.
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const memory = useMemo((): Memory<Value> => ({ outcomes: new Map(), agreedSeconds: 0 }), [opened]);
  const keys = useMemo(() => keysOf(plan), [plan]);
  const identity = useMemo(() => keys.join(), [keys]);
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const runner = useMemo(() => new StudyRunner(plan, keys, memory), [identity, memory]);
  useEffect(() => runner.connect(), [runner]);

  const study = useStore(runner.store);
  const running = study.status === "running";
  useEffect(() => {
    if (!running) return undefined;
    studies.setState((count) => count + 1, true);
    return () => studies.setState((count) => count - 1, true);
  }, [running, studies]);
  return study;
}
