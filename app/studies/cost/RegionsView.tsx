import { use, useMemo, type ReactNode } from "react";
import {
  regionTable,
  stabilityRegions,
  type SchemeDescription,
  type CheckedScenario,
} from "../../../solver-core/index.ts";
import type { LinesPicture } from "../../plots/picture.ts";
import { Plot } from "../../plots/Plot.tsx";
import { useViewWord } from "../../state/use-view.ts";
import { Card } from "../../ui/Card.tsx";
import { numeral } from "../../ui/format.ts";
import { Segmented } from "../../ui/Segmented.tsx";
import { Control, StudyLayout } from "../StudyLayout.tsx";
import { TableView } from "../TableView.tsx";

const computed = new Map<SchemeDescription, Promise<ReturnType<typeof stabilityRegions>>>();

function regionsOf(scheme: SchemeDescription): Promise<ReturnType<typeof stabilityRegions>> {
  if (!computed.has(scheme)) computed.set(scheme, scheme.amplification!().then(stabilityRegions));
  return computed.get(scheme)!;
}

/** Where one step of a scheme does not magnify the solution of a scalar test equation. */
export function RegionsView({ checked }: { checked: CheckedScenario }): ReactNode {
  const schemes = checked.model.schemes.filter(({ amplification }) => amplification);
  const ids = schemes.map((scheme) => scheme.id);
  const [id, choose] = useViewWord(
    "cost.scheme",
    [checked.scheme.id, ...ids].filter((each) => ids.includes(each)),
  );
  const regions = use(regionsOf(schemes[ids.indexOf(id)]));
  const picture = useMemo(
    (): LinesPicture => ({
      kind: "lines",
      x: { title: "Re x" },
      y: { title: "Im x" },
      toScale: true,
      lines: regions.map(({ z, re, im }) => ({ name: `z = ${z}`, x: re, y: im })),
    }),
    [regions],
  );
  const stretches = regions.map(
    ({ z, interval: [from, to] }) => `for z = ${z}, real x from ${numeral(from)} to ${to.toFixed(2)}`,
  );
  return (
    <StudyLayout
      controls={
        <>
          <Control label="Scheme">
            <Segmented
              label="Scheme of the regions"
              choices={ids.map((each) => [each, each])}
              value={id}
              onChange={choose}
            />
          </Control>
          <p className="hint">
            One step τ on u′ = −A·u + λ·u, where A stands for the diffusion and λ for the reaction. With z =
            τA, it is stable for each x = τλ inside that z’s curve.
          </p>
        </>
      }
      main={
        <Card title={`Stability regions of ${id}`} className="main-card">
          <Plot
            main
            picture={picture}
            summary={`Stable regions in the plane of x: ${stretches.join("; ")}`}
          />
        </Card>
      }
    >
      <Card title="On the real axis" className="wide">
        <TableView table={regionTable(regions)} name="Stability regions" />
      </Card>
    </StudyLayout>
  );
}
