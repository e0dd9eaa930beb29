// Small problems with known solutions, for the tests of the studies.

/** Subdiffusion with u = (1 + t²)·sin x. */
export const trapped = {
  version: 1,
  model: "mobile-immobile",
  domain: { x: [1, 3], t: [0, 1] },
  grid: { x: 16, t: 16 },
  inputs: {
    order: 0.5,
    capacity: 1,
    velocity: 0,
    diffusion: 1,
    initial: "sin(x)",
    source: "(2*t + 2*t^1.5/gamma(2.5) + 1 + t^2)*sin(x)",
  },
  boundary: { all: { type: "dirichlet", value: "(1 + t^2)*sin(x)" } },
  exact: "(1 + t^2)*sin(x)",
};

/** The heat equation under explicit Euler, whose step limit is h²/2. */
export const heat = {
  version: 1,
  model: "dead-zone",
  scheme: "weighted",
  domain: { x: [0, 1], t: [0, 0.2] },
  grid: { x: 16, t: 128 },
  inputs: { velocity: 0, diffusion: 1, exchange: 0, initial: "sin(pi*x)" },
  boundary: { left: { type: "dirichlet", value: 0 }, right: { type: "dirichlet", value: 0 } },
  options: { weight: 0 },
  exact: "exp(-pi^2*t)*sin(pi*x)",
};

/** A standing wave in a periodic box. */
export const standing = {
  version: 1,
  model: "fractional-wave",
  scheme: "leap-frog",
  domain: { x: [0, 2 * Math.PI], t: [0, 2] },
  grid: { x: 30, t: 64 },
  inputs: { order: 2, initial: "sin(2*x)" },
  exact: "cos(2*t)*sin(2*x)",
};

/** Relaxation that is steep at the start, in a wavelet basis. */
export const relaxing = {
  version: 1,
  model: "tempered-ode",
  domain: { t: [0, 1] },
  grid: { t: 64 },
  inputs: { order: 0.5, tempering: 0, decay: 1, initial: 1 },
  options: { cells: 8, terms: 2 },
  exact: "ml(0.5, 1, -sqrt(t))",
};
