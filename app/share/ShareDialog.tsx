import { useState, type ReactNode } from "react";
import { override, SAFE_LINK_LENGTH, type Scenario } from "../../solver-core/index.ts";
import { sliderNames } from "../editor/sliders.ts";
import { navigate } from "../state/route.ts";
import { useSetup } from "../state/session.ts";
import { Dialog, DialogPart } from "../ui/Dialog.tsx";
import { copy } from "./clipboard.ts";
import { embeddedSliders } from "./embedded-sliders.ts";
import { sharedLink } from "./link.ts";
import { QrCode } from "./QrCode.tsx";
import "./share.css";

const attribute = (text: string): string =>
  text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

function snippetOf(scenario: Scenario): string {
  const { link } = sharedLink(override(scenario, { notes: undefined, "view.tips": undefined }), "?embed");
  const height = 440 + 36 * Math.ceil(embeddedSliders(scenario).length / 2);
  const title = attribute(scenario.title ?? "Longtail");
  return `<iframe src="${attribute(link)}" title="${title}" width="100%" height="${height}" loading="lazy" style="border: 0"></iframe>`;
}

/** A text to take away. If the clipboard refuses, it is there to be copied by hand. */
function Copyable({
  label,
  text,
  copied: atFirst,
}: {
  label: string;
  text: string;
  copied?: boolean;
}): ReactNode {
  const [tried, setTried] = useState({ text, copied: atFirst });
  const copied = tried.text === text ? tried.copied : undefined;
  return (
    <>
      <div className="row nowrap">
        <input
          type="text"
          aria-label={label}
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
        <button
          type="button"
          aria-label={`Copy the ${label.toLowerCase()}`}
          onClick={() => void copy(text).then((done) => setTried({ text, copied: done }))}
        >
          Copy
        </button>
      </div>
      {copied && (
        <p className="copied" role="status">
          The {label.toLowerCase()} is copied.
        </p>
      )}
      {copied === false && (
        <p className="fault" role="alert">
          The browser refused the clipboard: copy the {label.toLowerCase()} from the field.
        </p>
      )}
    </>
  );
}

export default function ShareDialog({ copied, onClose }: { copied: boolean; onClose(): void }): ReactNode {
  const { scenario, setView } = useSetup((setup) => setup);
  const [{ link, withoutData }] = useState(() => sharedLink(scenario));
  const [all, chosen] = [sliderNames(scenario), embeddedSliders(scenario)];
  return (
    <Dialog title="Share this set-up" onClose={onClose}>
      <Copyable label="Link" text={link} copied={copied} />
      {withoutData && (
        <p className="message warning">
          The measured data are too long for a link, and are left out. A saved file carries them: see Export.
        </p>
      )}
      {link.length > SAFE_LINK_LENGTH && (
        <p className="message warning">
          This link has {link.length} characters, and some messengers cut one near {SAFE_LINK_LENGTH}. A saved
          file is safer: see Export.
        </p>
      )}
      <DialogPart title="In a lecture">
        <div className="lecture">
          <QrCode link={link} />
          <div className="stack">
            <p>A click on the code fills the screen with it, for the class to scan.</p>
            <div>
              <button type="button" onClick={() => navigate("present")}>
                Present in large type
              </button>
            </div>
          </div>
        </div>
      </DialogPart>
      <DialogPart
        title="In a web page"
        meaning={all.length > 0 ? "The plot, and the sliders that you tick" : undefined}
      >
        <div className="row ticks">
          {all.map((name) => (
            <label key={name} className="check">
              <input
                type="checkbox"
                checked={chosen.includes(name)}
                onChange={({ target }) =>
                  setView({
                    embed: all.filter((each) => (each === name ? target.checked : chosen.includes(each))),
                  })
                }
              />
              {name}
            </label>
          ))}
        </div>
        <Copyable label="Snippet" text={snippetOf(scenario)} />
      </DialogPart>
    </Dialog>
  );
}
