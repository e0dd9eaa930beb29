import type { ReactNode } from "react";
import { PINS_PATH } from "../../../solver-core/index.ts";
import { colourOf } from "../../plots/palette.ts";
import { useSetup } from "../../state/session.ts";
import { useTheme } from "../../state/theme.ts";
import { capitalised } from "../../ui/format.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { StudyBar } from "../StudyBar.tsx";
import { Control } from "../StudyLayout.tsx";
import { TWINS_PATH, type Comparison, type Offer } from "./use-comparison.ts";

function useChoose(offers: readonly Offer[]): (changed: readonly Offer[], chosen: boolean) => void {
  const setView = useSetup((setup) => setup.setView);
  return (changed, chosen) => {
    const ids = offers
      .filter((offer) => (changed.includes(offer) ? chosen : offer.chosen))
      .map(({ twin }) => twin.id);
    setView({ [TWINS_PATH]: ids.length > 0 ? ids : undefined });
  };
}

function Offers({ offers }: { offers: readonly Offer[] }): ReactNode {
  const choose = useChoose(offers);
  const schemes = offers.filter(({ twin }) => twin.kind === "scheme");
  const able = schemes.filter(({ fault }) => !fault);
  const every = able.length > 0 && able.every(({ chosen }) => chosen);
  if (offers.length === 0) return null;
  return (
    <div className="row">
      <Control label="Beside this run">
        <div className="chips">
          {offers.map(
            (offer) =>
              offer.twin.kind !== "scheme" && (
                <button
                  key={offer.twin.id}
                  type="button"
                  aria-pressed={offer.chosen}
                  onClick={() => choose([offer], !offer.chosen)}
                >
                  {offer.twin.kind === "mean"
                    ? "Constant order of the same mean"
                    : capitalised(offer.twin.label)}
                </button>
              ),
          )}
          {schemes.length > 0 && (
            <button
              type="button"
              aria-pressed={every}
              disabled={able.length === 0}
              title={able.length === 0 ? "No other scheme takes this problem" : undefined}
              onClick={() => choose(every ? schemes : able, !every)}
            >
              Every scheme
            </button>
          )}
        </div>
      </Control>
      {schemes.some(({ chosen }) => !chosen) && (
        <select
          className="compare-scheme"
          aria-label="Add a scheme"
          value=""
          onChange={({ target }) =>
            choose(
              schemes.filter(({ twin }) => twin.id === target.value),
              true,
            )
          }
        >
          <option value="">Add a scheme…</option>
          {schemes.map(
            ({ twin, chosen, fault }) =>
              !chosen && (
                <option key={twin.id} value={twin.id} disabled={fault !== undefined} title={fault?.reason}>
                  {twin.label}
                  {fault && " (cannot take this problem)"}
                </option>
              ),
          )}
        </select>
      )}
    </div>
  );
}

function Chip({
  name,
  children,
  onRemove,
}: {
  name: string;
  children: ReactNode;
  onRemove(): void;
}): ReactNode {
  return (
    <li>
      {children}
      <IconButton name="close" label={`Remove ${name}`} onClick={onRemove} />
    </li>
  );
}

export function CompareControls({
  comparison: { offers, entries, study },
}: {
  comparison: Comparison;
}): ReactNode {
  const edit = useSetup((setup) => setup.edit);
  const [choose, theme] = [useChoose(offers), useTheme()];
  const refused = offers.filter(({ chosen, fault }) => chosen && fault);

  function remove(index: number): void {
    const { twin } = entries[index];
    if (twin)
      return choose(
        offers.filter((offer) => offer.twin === twin),
        false,
      );
    const pins = entries.flatMap(({ pin }, i) => (pin && i !== index ? [pin] : []));
    edit({ [PINS_PATH]: pins.length > 0 ? pins : undefined });
  }

  return (
    <>
      <Offers offers={offers} />
      {entries.length + refused.length === 0 ? (
        <p className="hint">Pin this run, then change anything: the pinned run stays for comparison.</p>
      ) : (
        <ul className="compare-runs" aria-label="Compared runs">
          {entries.map(({ name, pin }, i) => (
            <Chip key={i} name={name} onRemove={() => remove(i)}>
              <span className="swatch" style={{ background: colourOf(i + 1, theme) }} />
              {pin ? `Pinned: ${name}` : capitalised(name)}
              {study.outcomes[i]?.fault && <span className="fault">failed</span>}
              {study.outcomes[i]?.value?.unstable && <span className="badge">unstable</span>}
            </Chip>
          ))}
          {refused.map((offer) => (
            <Chip key={offer.twin.id} name={offer.twin.label} onRemove={() => choose([offer], false)}>
              <span className="fault" role="alert">
                {capitalised(offer.twin.label)} · {offer.fault!.key}: {offer.fault!.reason}
              </span>
            </Chip>
          ))}
        </ul>
      )}
      <StudyBar study={study} nameOf={(i) => entries[i].name} />
    </>
  );
}
