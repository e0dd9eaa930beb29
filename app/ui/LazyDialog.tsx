import { Suspense, type ReactNode } from "react";
import { Dialog } from "./Dialog.tsx";
import { Guard } from "./Guard.tsx";

/** Holds a dialog whose code loads on demand. If it cannot load, a dialog says so. */
export function LazyDialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const frame = (failure: ReactNode) => <Dialog {...{ title, onClose }}>{failure}</Dialog>;
  return (
    <Guard what={title} frame={frame}>
      <Suspense>{children}</Suspense>
    </Guard>
  );
}
