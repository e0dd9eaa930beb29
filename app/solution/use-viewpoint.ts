import { useMemo } from "react";
import { SPACE_AXES } from "../../solver-core/index.ts";
import { useSolid } from "../plots/webgl.ts";
import { stillAt, timeAt, type Film } from "../state/film.ts";
import { usePlayback, useSetup } from "../state/session.ts";
import { useViewFlag, useViewWord } from "../state/use-view.ts";
import { viewNumber } from "../state/view.ts";
import type { Still } from "../workers/protocol.ts";
import type { Viewpoint } from "./main-picture.ts";
import { quantitiesOf, type Quantity } from "./quantities.ts";

/** The still at the clock. A component that uses it renders only when that changes. */
export function useStill(film: Film): Still {
  return usePlayback(({ position }) => stillAt(film, timeAt(film, position)));
}

export function useQuantity(film: Film): Quantity {
  const all = useMemo(() => quantitiesOf(film), [film]);
  const [id] = useViewWord(
    "quantity",
    all.map((each) => each.id),
  );
  return all.find((each) => each.id === id)!;
}

export function useViewpoint(film: Film): Viewpoint {
  const { axes } = film.checked.problem;
  const quantity = useQuantity(film);
  const solid = useSolid(useViewFlag("solid", axes.length === 3)[0] && axes.length > 1);
  const [rescale] = useViewFlag("rescale");
  const log = useViewFlag("log")[0] && quantity.id !== "phase";
  const resting = usePlayback(({ playing }) => !playing);
  const [across] = useViewWord("across", SPACE_AXES.toReversed());
  const cuts = useSetup(({ scenario }) =>
    axes
      .map(({ name, start, end }) =>
        Math.min(end, Math.max(start, viewNumber(scenario, `cuts.${name}`) ?? (start + end) / 2)),
      )
      .join(),
  );
  return useMemo(
    () => ({
      quantity,
      solid,
      rescale,
      log,
      resting,
      cuts: cuts.split(",").map(Number),
      normal: SPACE_AXES.indexOf(across) as 0 | 1 | 2,
    }),
    [quantity, solid, rescale, log, resting, cuts, across],
  );
}
