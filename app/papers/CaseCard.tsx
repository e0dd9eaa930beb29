import type { ReactNode } from "react";
import {
  cellText,
  describeRow,
  againstPaper,
  measuresValue,
  override,
  reproductionTable,
  type Case,
  type Outcome,
  type Row,
  type Scenario,
} from "../../solver-core/index.ts";
import { linkTo } from "../state/address.ts";
import { navigate } from "../state/route.ts";
import { present, useSession } from "../state/session.ts";
import { TableTools } from "../studies/TableView.tsx";
import { numeral } from "../ui/format.ts";
import { VERDICTS } from "./verdicts.ts";

interface Props {
  citation: string;
  of: Case;
  figureOf(row: Row): Outcome<number> | undefined;
  /** Whether a row is in the plan. */
  planned(row: Row): boolean;
  /** What to show for a planned row that has no figure yet. */
  pending: string;
  onRequest(row: Row): void;
}

function figure(row: Row, value: number | null): string {
  if (value === null) return "–";
  return measuresValue(row) ? numeral(value, 6) : cellText(value, { format: "scientific" });
}

function RowLink({ scenario, children }: { scenario: Scenario; children: ReactNode }): ReactNode {
  const session = useSession();
  return (
    <a
      href={linkTo(scenario)}
      title="Open in the playground"
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        present(session, scenario);
        navigate("", { replace: true });
      }}
    >
      {children}
    </a>
  );
}

function Comparison({ row, computed }: { row: Row; computed: number }): ReactNode {
  const agreement = againstPaper(row, computed);
  if (agreement === undefined) return "–";
  if (agreement !== "differs") return <span className={agreement}>{agreement}</span>;
  return (
    <span className="misses">{row.published ? `× ${numeral(computed / row.published)}` : "differs"}</span>
  );
}

function Computed({ row, figureOf, planned, pending, onRequest }: Props & { row: Row }): ReactNode {
  const { value, fault } = figureOf(row) ?? {};
  if (value !== undefined) return <strong>{figure(row, value)}</strong>;
  if (fault)
    return (
      <span className="misses" title={`${fault.key}: ${fault.reason}`}>
        failed
      </span>
    );
  if (planned(row)) return <span className="hint">{pending}</span>;
  return (
    <button type="button" className="link" onClick={() => onRequest(row)}>
      Run (slow)
    </button>
  );
}

/** One example of a paper, row by row. */
export function CaseCard(props: Props): ReactNode {
  const { citation, of: shown, figureOf } = props;
  const { label, meaning } = VERDICTS[shown.verdict];
  const scenarioOf = ({ set = {} }: Row): Scenario =>
    override(shown.scenario, { ...set, title: `${citation}: ${shown.from}`, notes: undefined });
  return (
    <section className="card case">
      <header>
        <h3>{shown.from}</h3>
        <p className="hint">
          Recorded verdict: <span className={`verdict ${shown.verdict}`}>{label}</span> {meaning}
        </p>
      </header>
      <div className="table-view">
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard has to scroll it */}
        <div className="table-scroll" role="group" aria-label={shown.from} tabIndex={0}>
          <table aria-label={shown.from}>
            <thead>
              <tr>
                <th scope="col">Row</th>
                {["Published", "Computed now", "Against the paper", "Stored check"].map((name) => (
                  <th key={name} scope="col" className="number">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.rows.map((row, k) => {
                const { setting, measure } = describeRow(row);
                const computed = figureOf(row)?.value;
                return (
                  <tr key={k}>
                    <td>
                      <RowLink scenario={scenarioOf(row)}>{measure}</RowLink>
                      <span className="hint setting">{setting}</span>
                    </td>
                    <td className="number">{figure(row, row.published)}</td>
                    <td className="number computed">
                      <Computed {...props} row={row} />
                    </td>
                    <td className="number">
                      {computed !== undefined && <Comparison row={row} computed={computed} />}
                    </td>
                    <td className="number stored">{figure(row, row.recomputed)}</td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
        <TableTools table={reproductionTable([shown], figureOf)} name={shown.id} />
      </div>
    </section>
  );
}
