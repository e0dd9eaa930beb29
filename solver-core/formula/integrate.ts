import { createPanelRule, type Integrand, type Panel, TOLERANCE } from "./panel.ts";

const MOST_PANELS = 2000;
const NARROWEST = 2 ** -48;
/** Where rounding in the integrand bars the tolerance, errors up to this share of ∫|f| are accepted. */
const ACCEPTABLE = 1e-8;
/** Halvings without progress that are taken as a sign of such rounding. */
const PATIENCE = 12;

const createPanel = (low: number, high: number): Panel => ({
  low,
  high,
  value: 0,
  mass: 0,
  error: 0,
  doubt: 0,
});

/** Adaptive quadrature that halves its worst panel. It gives NaN unless it converges. */
export function createIntegrator(f: Integrand): (from: number, to: number) => number {
  const measure = createPanelRule(f);
  const whole = createPanel(0, 1);

  function subdivide(from: number, to: number): number {
    const panels = [whole];
    let least = Infinity;
    let stalled = 0;
    for (;;) {
      let [value, mass, error, doubt, worst] = [0, 0, 0, 0, 0];
      for (let i = 0; i < panels.length; i++) {
        value += panels[i].value;
        mass += panels[i].mass;
        error += panels[i].error;
        doubt += panels[i].doubt;
        if (panels[i].error > panels[worst].error) worst = i;
      }
      if (!Number.isFinite(value)) return NaN;
      if (error < least / 2) [least, stalled] = [error, 0];
      const { low, high } = panels[worst];
      const acceptable = error + doubt <= ACCEPTABLE * mass;
      const stuck =
        panels.length >= MOST_PANELS || high - low <= NARROWEST || (acceptable && ++stalled > PATIENCE);
      if (error <= 2 * TOLERANCE * mass || stuck) return acceptable ? value : NaN;
      panels[worst] = createPanel(low, (low + high) / 2);
      panels.push(createPanel((low + high) / 2, high));
      measure(panels[worst], from, to, mass / panels.length);
      measure(panels[panels.length - 1], from, to, mass / panels.length);
    }
  }

  return (from, to) => {
    if (!Number.isFinite(to - from)) return NaN;
    if (from === to) return 0;
    measure(whole, from, to, 0);
    return whole.error + whole.doubt <= TOLERANCE * whole.mass ? whole.value : subdivide(from, to);
  };
}
