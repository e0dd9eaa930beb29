import { useEffect, useRef, useState, type ReactNode } from "react";
import { fieldTable, probeTable, toCsv, type Result } from "../../solver-core/index.ts";
import { shownPictures } from "../plots/shown.ts";
import { download } from "../share/download.ts";
import { useViewpoint } from "../solution/use-viewpoint.ts";
import type { Film } from "../state/film.ts";
import { useRuns, useSession, useSetup } from "../state/session.ts";
import { Dialog, DialogPart } from "../ui/Dialog.tsx";
import { gifOf } from "./animation.ts";
import { openFile, scenarioFile } from "./files.ts";
import { imageOf } from "./image.ts";
import { SavedSetups } from "./SavedSetups.tsx";
import "./export.css";

interface Props {
  /** What files are named after. */
  name: string;
  onFailure(error: unknown): void;
}

function Figures({ onFailure }: Props): ReactNode {
  const [shown] = useState(shownPictures);
  const [index, choose] = useState(0);
  if (shown.length === 0) return null;
  const { title, picture, element } = shown[index];
  const saveAs = (format: "png" | "svg") => () =>
    imageOf(picture, {
      format,
      width: 720,
      height: picture.kind === "lines" ? 450 : 540,
      scale: format === "png" ? 3 : 1,
      like: element,
    })
      .then((image) => download(image, title, format))
      .catch(onFailure);
  return (
    <DialogPart title="Figure" meaning="Black on white, as zoomed and turned on the page">
      <div className="row nowrap">
        <select aria-label="Figure" value={index} onChange={({ target }) => choose(Number(target.value))}>
          {shown.map((each, i) => (
            <option key={i} value={i}>
              {each.title}
            </option>
          ))}
        </select>
        <button type="button" onClick={saveAs("png")}>
          PNG
        </button>
        <button type="button" onClick={saveAs("svg")}>
          SVG
        </button>
      </div>
    </DialogPart>
  );
}

function Animation({ film, name, onFailure }: Props & { film: Film }): ReactNode {
  const viewpoint = useViewpoint(film);
  const classical = useRuns((runs) => runs.classical);
  const [progress, setProgress] = useState<number>();
  const control = useRef<AbortController>(undefined);
  useEffect(() => () => control.current?.abort(), []);

  async function record(): Promise<void> {
    const { signal } = (control.current = new AbortController());
    const like = document.querySelector(".solution .main-card .plot") ?? undefined;
    try {
      download(
        await gifOf(film, { classical, viewpoint, like, signal, onProgress: setProgress }),
        name,
        "gif",
      );
    } catch (error) {
      if (!signal.aborted) onFailure(error);
    }
    setProgress(undefined);
  }

  return (
    <DialogPart title="Animation">
      <div className="row">
        <button
          type="button"
          onClick={() => (progress === undefined ? void record() : control.current?.abort())}
        >
          {progress === undefined ? "GIF" : "Stop"}
        </button>
        {progress !== undefined && <progress aria-label="Progress of the GIF" value={progress} />}
      </div>
    </DialogPart>
  );
}

function Numbers({ result, name }: Props & { result: Result }): ReactNode {
  const saveAs = (what: string, table: typeof fieldTable) => () =>
    download(new Blob([toCsv(table(result))], { type: "text/csv" }), `${name} ${what}`, "csv");
  return (
    <DialogPart title="Numbers" meaning="In full precision. A study's table has its own CSV button">
      <div className="row">
        <button type="button" onClick={saveAs("field", fieldTable)}>
          {result.t === undefined || result.points.t ? "Solution" : "Final field"} as CSV
        </button>
        {!result.points.t && result.t !== undefined && (
          <button type="button" disabled={!result.probes} onClick={saveAs("probes", probeTable)}>
            Probes as CSV
          </button>
        )}
      </div>
    </DialogPart>
  );
}

export default function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const session = useSession();
  const scenario = useSetup((setup) => setup.scenario);
  const film = useRuns((runs) => (runs.status === "done" ? runs.film : undefined));
  const [problem, setProblem] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const shared: Props = {
    name: scenario.title ?? scenario.model,
    onFailure: (error) => setProblem(String(error)),
  };
  const { axes = [], time } = film?.checked.problem ?? {};
  return (
    <Dialog title="Export and save" onClose={onClose}>
      <Figures {...shared} />
      {film && time && axes.length > 0 && <Animation {...shared} film={film} />}
      {film ? (
        <Numbers {...shared} result={film.result!} />
      ) : (
        <p className="meaning">The numbers can be saved once the run has ended well.</p>
      )}
      {problem && (
        <p className="fault" role="alert">
          The export failed: {problem}
        </p>
      )}
      <DialogPart title="Set-up as a file" meaning="It opens again when dropped on the page">
        <div className="row">
          <button type="button" onClick={() => download(scenarioFile(scenario), shared.name, "json")}>
            Save the file
          </button>
          <button type="button" onClick={() => picker.current?.click()}>
            Open a file
          </button>
          <input
            ref={picker}
            hidden
            type="file"
            accept=".json,application/json"
            onChange={({ target }) =>
              target.files?.[0] && void openFile(session, target.files[0]).then(onClose)
            }
          />
        </div>
      </DialogPart>
      <DialogPart title="Set-ups in this browser">
        <SavedSetups onOpened={onClose} />
      </DialogPart>
    </Dialog>
  );
}
