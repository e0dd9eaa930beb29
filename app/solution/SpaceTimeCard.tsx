import { useMemo, type ReactNode } from "react";
import type { GridMesh } from "../../solver-core/index.ts";
import type { MapPicture } from "../plots/picture.ts";
import { Plot } from "../plots/Plot.tsx";
import { roomyRange } from "../plots/ranges.ts";
import { stackedRaster } from "../plots/raster.ts";
import { useSolid } from "../plots/webgl.ts";
import type { Film } from "../state/film.ts";
import { useViewFlag } from "../state/use-view.ts";
import { Card } from "../ui/Card.tsx";
import { numeral } from "../ui/format.ts";
import { Toggle } from "../ui/Segmented.tsx";
import { axisOf } from "./main-picture.ts";
import { colourScaleOf, extentIn, type Quantity } from "./quantities.ts";
import { TimeMark, useSeek } from "./TimeBar.tsx";
import { useQuantity } from "./use-viewpoint.ts";

function spaceTimePicture(film: Film, quantity: Quantity, solid: boolean): MapPicture {
  const { stills, mesh } = film;
  const times = Float64Array.from(stills, ({ t }) => t);
  return {
    kind: solid ? "surface" : "map",
    x: axisOf(film, "x"),
    y: axisOf(film, "t"),
    raster: stackedRaster(
      (mesh as GridMesh).axes[0],
      times,
      stills.map(quantity.of),
      solid || !film.result ? 100 : 200,
    ),
    scale: colourScaleOf(film, stills, quantity),
    height: roomyRange(extentIn(stills, quantity)),
  };
}

export function SpaceTimeCard({ film }: { film: Film }): ReactNode {
  const quantity = useQuantity(film);
  const [wanted, setSolid] = useViewFlag("solid");
  const solid = useSolid(wanted);
  const picture = useMemo(() => spaceTimePicture(film, quantity, solid), [film, quantity, solid]);
  const [least, most] = extentIn(film.stills, quantity);
  const seek = useSeek(film);
  return (
    <Card
      title="Space and time"
      tools={<Toggle label={wanted && !solid ? "3D needs WebGL" : "3D"} on={wanted} onChange={setSolid} />}
      retryOn={film}
    >
      <Plot
        picture={picture}
        summary={`${quantity.symbol} over x and t, between ${numeral(least)} and ${numeral(most)}.`}
        onPick={(_, t) => seek(t)}
      >
        <TimeMark film={film} along="y" light={picture.scale.kind === "sequential"} />
      </Plot>
    </Card>
  );
}
