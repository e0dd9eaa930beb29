import type { ReactNode } from "react";
import { dismiss, useNotices } from "../state/notices.ts";
import { IconButton } from "./Icon.tsx";

export function Notices(): ReactNode {
  const notices = useNotices();
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <div key={notice.text} className="notice" role={notice.problem ? "alert" : undefined}>
          <span>{notice.text}</span>
          {notice.action && (
            <button
              type="button"
              className="link"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <IconButton name="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
