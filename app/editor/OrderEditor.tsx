import { useState, type ReactNode } from "react";
import { useRuns } from "../state/session.ts";
import { Segmented } from "../ui/Segmented.tsx";
import { inputsIn, useModel } from "./described.ts";
import { ShapedField } from "./ShapedField.tsx";

/** The model's orders, one at a time, so that the sliders stay in sight. A fault brings its order to the front. */
export function OrderEditor(): ReactNode {
  const orders = inputsIn(useModel(), "order");
  const faulty = useRuns(
    ({ fault }) => orders.find(([name]) => `${fault?.key}.`.startsWith(`inputs.${name}.`))?.[0],
  );
  const [chosen, choose] = useState(faulty);
  const [alerted, setAlerted] = useState(faulty);
  if (faulty !== alerted) {
    setAlerted(faulty);
    if (faulty) choose(faulty);
  }
  if (orders.length === 0) return null;
  const [name, setting] = orders.find(([each]) => each === chosen) ?? orders[0];
  return (
    <section className="orders">
      {orders.length > 1 && (
        <Segmented
          label="Orders"
          choices={orders.map(([each, { label }]) => [each, label])}
          value={name}
          onChange={choose}
        />
      )}
      <ShapedField key={name} name={name} setting={setting} />
    </section>
  );
}
