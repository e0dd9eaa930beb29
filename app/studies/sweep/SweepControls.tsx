import { useState, type ReactNode } from "react";
import {
  QUANTITIES,
  quantityNames,
  sweepable,
  watchedFields,
  type CheckedScenario,
  type SweepAxis,
} from "../../../solver-core/index.ts";
import { useSetup } from "../../state/session.ts";
import { useViewWord } from "../../state/use-view.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import { Toggle } from "../../ui/Segmented.tsx";
import { StudyBar } from "../StudyBar.tsx";
import { Control } from "../StudyLayout.tsx";
import { AXIS_KEYS, type ChosenQuantity, type Sweep } from "./use-sweep.ts";

const SECOND = "Second";

function AxisName({ sweep: { checked, axes }, k }: { sweep: Sweep; k: number }): ReactNode {
  const setView = useSetup((setup) => setup.setView);
  const names = [...sweepable(checked).keys()].filter((name) => name !== axes[1 - k]?.name);
  const groups = {
    Sliders: names.filter((name) => !name.includes(".")),
    "Other numbers": names.filter((name) => name.includes(".")),
  };
  function choose(name: string): void {
    // The first axis is written out, since a command that reads the link has no default for it.
    const first = k === 1 && axes[0] && { "sweep.x.name": axes[0].name };
    setView({ ...first, [`sweep.${AXIS_KEYS[k]}`]: name ? { name } : undefined });
  }
  return (
    <Control label={k === 0 ? "Vary" : "and"}>
      <select
        aria-label={k === 0 ? "Number to vary" : `${SECOND} number to vary`}
        value={axes[k]?.name ?? ""}
        onChange={({ target }) => choose(target.value)}
      >
        {(k === 1 || !axes[k]) && <option value="">nothing else</option>}
        {Object.entries(groups).map(
          ([label, members]) =>
            members.length > 0 && (
              <optgroup key={label} label={label}>
                {members.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </Control>
  );
}

function AxisRange({ axis, k }: { axis: SweepAxis; k: number }): ReactNode {
  const setView = useSetup((setup) => setup.setView);
  const change = (part: Partial<SweepAxis>) => setView({ [`sweep.${AXIS_KEYS[k]}`]: { ...axis, ...part } });
  const words = { from: "from", to: "to", count: "values" } as const;
  return (
    <>
      {(["from", "to", "count"] as const).map((key) => (
        <Control key={key} label={words[key]}>
          <NumberField
            label={`${axis.name}: ${words[key]}`}
            value={axis[key]}
            onChange={(value) => change({ [key]: value })}
          />
        </Control>
      ))}
      <Toggle
        label="log"
        title={`Equal ratios of ${axis.name} in place of equal steps`}
        on={axis.log === true}
        onChange={(log) => change({ log: log || undefined })}
      />
    </>
  );
}

function QuantityChoice({
  checked,
  quantity,
}: {
  checked: CheckedScenario;
  quantity: ChosenQuantity;
}): ReactNode {
  const setView = useSetup((setup) => setup.setView);
  const fields = watchedFields(checked);
  const [field, setField] = useViewWord("sweep.field", fields);
  const [typing, setTyping] = useState(false);
  const names = quantityNames(checked);
  const named = typing ? undefined : names.find((name) => name === quantity.text);
  function choose(name: string): void {
    setTyping(name === "");
    if (name) setView({ "sweep.quantity": name });
  }
  return (
    <div className="row">
      <Control label="Measure">
        <select aria-label="Quantity" value={named ?? ""} onChange={({ target }) => choose(target.value)}>
          {names.map((name) => (
            <option key={name}>{name}</option>
          ))}
          <option value="">a formula</option>
        </select>
      </Control>
      {!named && (
        <input
          type="text"
          className="sweep-formula"
          aria-label="Formula of the quantities"
          aria-invalid={quantity.fault !== undefined}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={quantity.text}
          onFocus={() => setTyping(true)}
          onChange={({ target }) => setView({ "sweep.quantity": target.value })}
        />
      )}
      {fields.length > 1 && (
        <Control label="of">
          <select aria-label="Field" value={field} onChange={({ target }) => setField(target.value)}>
            {fields.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </Control>
      )}
      {quantity.fault ? (
        <span className="fault" role="alert">
          {quantity.fault.key}: {quantity.fault.reason}
        </span>
      ) : (
        <span className="hint">
          {named ? QUANTITIES[named].meaning : `may use ${names.join(", ")} and the sliders`}
        </span>
      )}
    </div>
  );
}

export function SweepControls({ sweep, quantity }: { sweep: Sweep; quantity: ChosenQuantity }): ReactNode {
  const setView = useSetup((setup) => setup.setView);
  const { checked, axes, plan, fault, study } = sweep;
  return (
    <>
      <div className="row">
        {AXIS_KEYS.map((key, k) => (
          <div key={key} className="row sweep-axis">
            <AxisName sweep={sweep} k={k} />
            {axes[k] && <AxisRange axis={axes[k]} k={k} />}
          </div>
        ))}
      </div>
      <QuantityChoice checked={checked} quantity={quantity} />
      {fault && (
        <div className="message problem">
          <p role="alert">
            <strong>{fault.key}:</strong> {fault.reason}
          </p>
          <button type="button" className="link" onClick={() => setView({ sweep: undefined })}>
            Reset the sweep
          </button>
        </div>
      )}
      <StudyBar study={study} nameOf={(i) => plan!.runs[i].name} />
    </>
  );
}
