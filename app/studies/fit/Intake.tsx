// The ways in for data: a file, pasted cells, or the synthetic example.
import { useEffect, useRef, useState, type ReactNode } from "react";
import { create } from "zustand";
import { override, readTable, selectSeries, syntheticTracer } from "../../../solver-core/index.ts";
import { notify } from "../../state/notices.ts";
import { useOffered } from "../../state/offered.ts";
import { present, useSession, useSetup } from "../../state/session.ts";
import { faultOf } from "../../state/setup.ts";
import { viewValue } from "../../state/view.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { solveInWorker } from "../../workers/pool.ts";
import { DataDialog } from "./DataDialog.tsx";
import { sourceOf, withData, type Answers, type Source } from "./reading.ts";
import { fileOf } from "./stored.ts";

interface Reading {
  readonly source: Source;
  readonly answers: Answers;
}

/** A scenario holds the chosen curves alone. The whole of the last file stays here, to choose from again. */
const useReadings = create<{ open?: Reading; last?: Reading }>(() => ({}));

const offer = (source: File | string): void => useOffered.setState({ source });

/** Shows the preview for whatever is offered, dropped or pasted on the page. */
export function Reader(): ReactNode {
  const offered = useOffered(({ source }) => source);
  const open = useReadings((readings) => readings.open);
  const [count, setCount] = useState(0);

  useEffect(() => {
    if (offered === undefined) return;
    useOffered.setState({}, true);
    sourceOf(offered).then(
      (source) => {
        useReadings.setState({ open: { source, answers: {} } });
        setCount((before) => before + 1);
      },
      () => notify({ text: "The file could not be read.", problem: true }),
    );
  }, [offered]);

  useEffect(() => {
    function paste({ target, clipboardData }: ClipboardEvent): void {
      if ((target as Element).closest?.("input, textarea, dialog")) return;
      const source = clipboardData?.getData("text/plain") || clipboardData?.files[0];
      if (source) offer(source);
    }
    addEventListener("paste", paste);
    return () => removeEventListener("paste", paste);
  }, []);

  return (
    open && (
      <DataDialog
        key={count}
        source={open.source}
        first={open.answers}
        onUse={(answers) => useReadings.setState({ open: undefined, last: { ...open, answers } })}
        onClose={() => useReadings.setState({ open: undefined })}
      />
    )
  );
}

function PasteDialog({ onClose }: { onClose(): void }): ReactNode {
  const [text, setText] = useState("");
  const read = (cells: string) => {
    onClose();
    offer(cells);
  };
  return (
    <Dialog title="Paste data" onClose={onClose}>
      <textarea
        className="code"
        aria-label="Cells"
        placeholder="Copy the cells in your spreadsheet, with their headings, and paste them here."
        rows={10}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <footer>
        <button type="button" className="primary" disabled={text.trim() === ""} onClick={() => read(text)}>
          Read
        </button>
      </footer>
    </Dialog>
  );
}

/** With `name`, that of the data which are loaded, the buttons are small. */
export function Sources({ name }: { name?: string }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [pasting, setPasting] = useState(false);
  const last = useReadings((readings) => readings.last);
  const loaded = name !== undefined;
  const look = loaded ? "link" : undefined;
  return (
    <>
      {last && (!loaded || last.source.name === name) && (
        <button type="button" className={look} onClick={() => useReadings.setState({ open: last })}>
          {loaded ? "Columns and background" : `${last.source.name} again`}
        </button>
      )}
      <button type="button" className={look ?? "primary"} onClick={() => picker.current!.click()}>
        {loaded ? "Another file" : "Choose a file"}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Data file"
        onChange={({ target }) => {
          if (target.files?.[0]) offer(target.files[0]);
          target.value = "";
        }}
      />
      <button type="button" className={look} onClick={() => setPasting(true)}>
        Paste
      </button>
      {pasting && <PasteDialog onClose={() => setPasting(false)} />}
    </>
  );
}

function ExampleButton(): ReactNode {
  const session = useSession();
  const [busy, setBusy] = useState(false);

  async function open(): Promise<void> {
    setBusy(true);
    try {
      const { signal } = new AbortController();
      const { scenario, csv } = await syntheticTracer((each) => solveInWorker(each, { signal }));
      const source = { name: "Synthetic example", content: csv };
      const table = readTable(csv);
      const curves = selectSeries(table, { value: table.columns.slice(1).map(({ name }) => name) });
      useReadings.setState({ last: { source, answers: {} } });
      present(session, withData(override(scenario, { "view.tab": "fit" }), source.name, curves));
    } catch (error) {
      notify({ text: `The example could not be made: ${faultOf(error).reason}`, problem: true });
    }
    setBusy(false);
  }

  return (
    <button type="button" disabled={busy} onClick={() => void open()}>
      Try a synthetic example
    </button>
  );
}

/** The view without data. */
export function Welcome(): ReactNode {
  const awaited = useSetup(({ scenario }) => fileOf(scenario));
  const damaged = useSetup(({ scenario }) => viewValue(scenario, "data") !== undefined);
  const steady = useSetup(({ scenario }) => !scenario.domain.t);
  return (
    <section className="card fit-welcome">
      <h2>Which model explains your curve?</h2>
      {(awaited || damaged) && (
        <p className="message warning" role="status">
          {damaged
            ? "The data in this set-up are damaged."
            : `This link came without its data (${awaited}), which were too long for it.`}{" "}
          Drop that file here, or ask for the set-up as a saved file, which carries them.
        </p>
      )}
      <p>
        Drop a logger's file anywhere on the page, or paste cells from a spreadsheet: a column of times, and
        one of values for each station.
      </p>
      <div className="row">
        <Sources />
        <ExampleButton />
      </div>
      {steady && (
        <p>
          The open problem is steady, so it has no curves in time to fit. With data, you can set up a river.
        </p>
      )}
      <p className="hint">Your data stay in this browser.</p>
    </section>
  );
}
