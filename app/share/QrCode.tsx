import qrcode from "qrcode-generator";
import { useMemo, useState, type ReactNode } from "react";

/** The most that a QR code holds. */
const CAPACITY = 2953;
const QUIET_ZONE = 4;

function modulesOf(text: string): { size: number; path: string } {
  const code = qrcode(0, "L");
  code.addData(text);
  code.make();
  const size = code.getModuleCount();
  let path = "";
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++)
      if (code.isDark(row, column)) path += `M${column} ${row}h1v1h-1z`;
  }
  return { size, path };
}

/** A click fills the screen with it, for a projector. */
export function QrCode({ link }: { link: string }): ReactNode {
  const [large, setLarge] = useState(false);
  const code = useMemo(() => (link.length <= CAPACITY ? modulesOf(link) : undefined), [link]);
  if (!code) return <p className="meaning">This link is too long for a QR code.</p>;
  const side = code.size + 2 * QUIET_ZONE;
  return (
    <button
      type="button"
      className="qr"
      aria-label="Enlarge the QR code"
      aria-pressed={large}
      onClick={() => setLarge(!large)}
    >
      <svg
        viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
        shapeRendering="crispEdges"
        aria-hidden="true"
      >
        <path d={code.path} />
      </svg>
    </button>
  );
}
