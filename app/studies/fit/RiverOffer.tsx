import { useState, type ReactNode } from "react";
import { override, riverFor } from "../../../solver-core/index.ts";
import { present, useSession, useSetup } from "../../state/session.ts";
import { viewNumber } from "../../state/view.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import { Control } from "../StudyLayout.tsx";
import { attempt } from "./reading.ts";
import { carried, isStation, usesOf, type Curve, type Data } from "./stored.ts";

interface Props {
  data: Data;
  curves: readonly Curve[];
  /** Why the present set-up will not do. */
  misfit: string | undefined;
  onDone(): void;
}

/** The way from data to a set-up that suits them. */
export function RiverOffer({ data, curves, misfit, onDone }: Props): ReactNode {
  const session = useSession();
  const setView = useSetup((setup) => setup.setView);
  const time = useSetup(({ scenario }) => viewNumber(scenario, "fit.release.time"));
  const duration = useSetup(({ scenario }) => viewNumber(scenario, "fit.release.duration"));
  const [refusal, setRefusal] = useState<{ text: string; curves: readonly Curve[] }>();
  const inlet = curves.find(({ role }) => role === "inlet");
  const stations = curves.filter(isStation);

  function setUp(): void {
    const unplaced = stations.find(({ x }) => x === undefined);
    if (unplaced)
      return setRefusal({ text: `Give x for ${unplaced.name}: how far downstream it was measured.`, curves });
    const placed = ({ x, t, values }: Curve) => ({ at: { x }, t, values });
    const { value: river, error } = attempt(() =>
      riverFor(stations.map(placed), inlet ? { inlet: placed(inlet) } : { time: time ?? 0, duration }),
    );
    if (!river) return setRefusal({ text: error!.message, curves });
    const { scenario } = session.setup.getState();
    const uses = usesOf(scenario).map(({ x, role }) => ({ x, role }));
    const made = carried(scenario, river.scenario, river.free);
    present(session, override(made, { title: `A river for ${data.name}`, "view.fit.curves": uses }));
    onDone();
  }

  const field = (label: string, key: string, value: number | undefined, placeholder: string) => (
    <Control label={label}>
      <NumberField
        label={label}
        {...{ value, placeholder }}
        onChange={(next) => setView({ [`fit.release.${key}`]: next })}
        onClear={() => setView({ [`fit.release.${key}`]: undefined })}
      />
    </Control>
  );
  return (
    <div className="fit-question">
      <p>
        {misfit} <strong>Set up a river for these data?</strong> Its length, times and first values come from
        the curves. Give each station's distance downstream as x
        {!inlet && curves.length > 1 && ", and mark a curve that was measured upstream as the inlet"}.
      </p>
      <div className="row">
        {!inlet && field("Released at time", "time", time, "0")}
        {!inlet && field("Lasting", "duration", duration, "a slug")}
        <button type="button" className="primary" disabled={stations.length === 0} onClick={setUp}>
          Set up a river
        </button>
        {!misfit && (
          <button type="button" className="quiet" onClick={onDone}>
            Cancel
          </button>
        )}
      </div>
      {refusal?.curves === curves && (
        <p className="fault" role="alert">
          {refusal.text}
        </p>
      )}
    </div>
  );
}
