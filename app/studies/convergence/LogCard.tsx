import type { ReactNode } from "react";
import type { LinesPicture } from "../../plots/picture.ts";
import { Plot } from "../../plots/Plot.tsx";
import { Card } from "../../ui/Card.tsx";
import { numeral } from "../../ui/format.ts";
import { Placeholder } from "../StudyLayout.tsx";
import type { Study } from "../use-study.ts";

const UNFINISHED = {
  waiting: "Run the study to see this.",
  running: "The first runs are under way.",
  stopped: "Stopped before there was a point to draw.",
};

function summaryOf({ x, y, lines }: LinesPicture): string {
  const ends = lines.map(
    ({ name, y: values }) => `${name} from ${numeral(values[0])} to ${numeral(values.at(-1)!)}`,
  );
  return `${y.title} against ${x.title}: ${ends.join("; ")}`;
}

interface Props {
  title: string;
  picture: LinesPicture | undefined;
  status: Study<unknown>["status"];
  /** Why a finished study has no picture. */
  empty: string;
  main?: boolean;
}

export function LogCard({ title, picture, status, empty, main = false }: Props): ReactNode {
  return (
    <Card title={title} className={main ? "main-card" : ""} retryOn={picture}>
      {picture ? (
        <Plot picture={picture} summary={summaryOf(picture)} main={main} />
      ) : (
        <Placeholder>{status === "done" ? empty : UNFINISHED[status]}</Placeholder>
      )}
    </Card>
  );
}
