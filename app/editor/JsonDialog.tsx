import { useState, type ReactNode } from "react";
import { parseJson, readScenario } from "../../solver-core/index.ts";
import { useSession } from "../state/session.ts";
import { faultOf } from "../state/setup.ts";
import { Dialog } from "../ui/Dialog.tsx";

/** The scenario as text, for what the form cannot mend: an unknown key, or a link that does not open. */
function JsonDialog({ text: given, onClose }: { text?: string; onClose(): void }): ReactNode {
  const { setup } = useSession();
  const [text, setText] = useState(given ?? JSON.stringify(setup.getState().scenario, null, 2));
  const [problem, setProblem] = useState<string>();

  function apply(): void {
    try {
      setup.getState().open(readScenario(parseJson(text, "scenario")));
      onClose();
    } catch (error) {
      const { key, reason } = faultOf(error);
      setProblem(`${key}: ${reason}`);
    }
  }

  return (
    <Dialog title="The scenario as JSON" onClose={onClose}>
      <textarea
        className="code"
        aria-label="Scenario"
        rows={18}
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {problem && (
        <p className="fault" role="alert">
          {problem}
        </p>
      )}
      <footer>
        <button type="button" className="primary" onClick={apply}>
          Apply
        </button>
      </footer>
    </Dialog>
  );
}

export function EditJsonButton({ label, text }: { label: string; text?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="link" onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && <JsonDialog text={text} onClose={() => setOpen(false)} />}
    </>
  );
}
