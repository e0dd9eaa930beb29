import { describe, expect, test } from "vitest";
import { createScope } from "../../formula/index.ts";
import { splitFormula } from "../../formula/split.ts";
import { Axis } from "../../problem/axis.ts";
import { Input } from "../../problem/input.ts";
import { tensorPoints } from "../../problem/mesh.ts";
import { Report } from "../../problem/report.ts";
import { AXES } from "../../problem/scenario.ts";
import { TimeAxis } from "../../problem/time.ts";
import { derivedInput } from "./derived-input.ts";
import { caputo, riemannLiouville, twoSided } from "./fractional.ts";
import { jumpFinder } from "./jumps.ts";
import { fadingMemory, hiddenMemory } from "./memory.ts";
import { fractionalLaplacian } from "./rays.ts";
import { periodicPower, sinePower } from "./series.ts";

const formula = (text, define = {}) => createScope(define).compile(text, "test", AXES);
const input = (text) => new Input("test", formula(text), AXES);

function domainOf({ t, ...space }, intervals = 8) {
  const axes = Object.entries(space).map(([name, ends]) => new Axis(name, ...ends, intervals));
  return { axes, time: t && new TimeAxis(...t, 4), report: new Report() };
}

/** The largest error at the inner nodes and the time levels, beside the largest value. `a` is the order. */
function errorOf(domain, quantity, closedForm, a = 0) {
  Array.from(quantity.prepare?.() ?? []);
  const points = tensorPoints(
    domain.axes.map((axis) => ({ name: axis.name, coordinates: axis.nodes().slice(1, -1) })),
  );
  const [got, wanted] = [quantity.on(points), formula(closedForm, { a }).over(points)];
  let [error, size] = [0, 0];
  for (const { t } of domain.time?.steps() ?? [{ t: 0 }]) {
    const values = got.at(t);
    wanted(t).forEach((value, i) => {
      error = Math.max(error, Math.abs(values[i] - value));
      size = Math.max(size, Math.abs(value));
    });
  }
  expect(domain.report.warnings).toEqual([]);
  return error / size;
}

describe("derivatives along an axis", () => {
  const domain = domainOf({ x: [1, 3], t: [2, 3.5] });

  test.for([0.1, 1, 2.5, 8])("Caputo of a power %s, for orders that vary", (p) => {
    for (const a of [0, 0.3, 1, "(x - 1)*(t - 2)/3", ...(p > 1 ? [2, "(x - 1)*(t - 2)/1.5"] : [])]) {
      const operator = caputo(domain, formula(`7 + x*(t - 2)^${p}`), "t", input(a));
      const wanted = `x*gamma(${p + 1})/gamma(${p + 1} - a)*(t - 2)^(${p} - a)`;
      expect(errorOf(domain, operator, wanted, a), `order ${a}`).toBeLessThan(1e-12);
    }
  });

  test("above order 1 the first slope is taken away, and for a wave at order 1 too", () => {
    const u = formula("5*t + (t - 2)^2");
    expect(errorOf(domain, caputo(domain, u, "t", input(1.5)), "2*(t - 2)^0.5/gamma(1.5)")).toBeLessThan(
      1e-12,
    );
    const wave = caputo(domain, u, "t", input(1), { secondOrder: true });
    expect(errorOf(domain, wave, "2*(t - 2)")).toBeLessThan(1e-12);
  });

  test("a solution that does not separate", () => {
    const operator = caputo(domain, formula("exp(-x*(t - 2))"), "t", input("x/4"));
    expect(errorOf(domain, operator, "-x*(t - 2)^(1 - a)*ml(1, 2 - a, -x*(t - 2))", "x/4")).toBeLessThan(
      1e-10,
    );
  });

  test("the rule is refined for a long past with many swings", () => {
    const long = domainOf({ t: [0, 60] });
    const operator = caputo(long, formula("sin(10*t)"), "t", input(0.5));
    const wanted = "10*sum(integral(cos(10*(t - r))/sqrt(pi*r), r, k*t/50, (k + 1)*t/50), k, 0, 49)";
    expect(errorOf(long, operator, wanted)).toBeLessThan(1e-8);
  });

  test.for([0.4, 1, 1.7])("tempered, of order %s", (a) => {
    const operator = caputo(domain, formula("exp(-3*x)*(1 + (x - 1)^3)"), "x", input(a), { tempering: 3 });
    expect(errorOf(domain, operator, "exp(-3*x)*6*(x - 1)^(3 - a)/gamma(4 - a)", a)).toBeLessThan(1e-12);
  });

  test.for(["0.2 + x*t/6", 1, 2])("Riemann-Liouville from the far end, of order %s", (a) => {
    const operator = riemannLiouville(domain, formula("t*(1 + (3 - x)^2.5)"), "x", input(a), "end");
    const constant = typeof a === "number" ? "0" : "(3 - x)^(-a)/gamma(1 - a)";
    const wanted = `t*(${constant} + gamma(3.5)*(3 - x)^(2.5 - a)/gamma(3.5 - a))`;
    expect(errorOf(domain, operator, wanted, a)).toBeLessThan(1e-12);
  });
});

describe("jumps in space", () => {
  // Dyda (2012): (−Δ)^(a/2) of (1 − |x|²)^p on the unit ball.
  const onBall = (d, p, r2) =>
    `2^a*gamma(${p} + 1)*gamma((${d} + a)/2)/(gamma(${p} + 1 - a/2)*gamma(${d}/2))*hyp2f1((${d} + a)/2, a/2 - ${p}, ${d}/2, ${r2})`;
  const line = domainOf({ x: [1, 3] });

  test.for([1, 1.5, 2, "1.5 + (x - 2)/2"])("Riesz's derivative of order %s", (a) => {
    const operator = twoSided(line, formula("(1 - (x - 2)^2)^3"), "x", input(a));
    expect(errorOf(line, operator, `-${onBall(1, 3, "(x - 2)^2")}`, a)).toBeLessThan(1e-6);
  });

  test.for([0.1, 1, 2, "x - 1"])("the fractional Laplacian of order %s on a line", (a) => {
    const operator = fractionalLaplacian(line, formula("(1 - (x - 2)^2)^3"), input(a));
    expect(errorOf(line, operator, onBall(1, 3, "(x - 2)^2"), a)).toBeLessThan(1e-6);
  });

  test.for([2, "1 + x/8"])("the fractional Laplacian of order %s in the plane", (a) => {
    const plane = domainOf({ x: [-6, 6], y: [-5, 7], t: [0, 1] }, 6);
    const operator = fractionalLaplacian(plane, formula("t*exp(-x^2 - (y - 1)^2)"), input(a));
    const wanted = "t*2^a*gamma(1 + a/2)*hyp1f1(1 + a/2, 1, -x^2 - (y - 1)^2)";
    expect(errorOf(plane, operator, wanted, a)).toBeLessThan(1e-4);
  });

  test("a periodic power sees waves that the grid does not", () => {
    const box = domainOf({ x: [1, 1 + 2 * Math.PI], y: [0, Math.PI], t: [0, 1] }, 5);
    const a = "2 + sin(x)*cos(2*y)";
    const operator = periodicPower(box, formula("3 + cos(3*x + 4*y - t) + sin(9*x)"), input(a));
    expect(errorOf(box, operator, "5^a*cos(3*x + 4*y - t) + 9^a*sin(9*x)", a)).toBeLessThan(1e-10);
  });

  test("a sine power, of a function that is curved at the walls too", () => {
    const domain = domainOf({ x: [1, 3], t: [0, 1] });
    const a = "1.2 + x*t/4";
    const waves = sinePower(domain, formula("x + t*sin(pi*(x - 1))"), input(a));
    expect(errorOf(domain, waves, "t*pi^a*sin(pi*(x - 1))", a)).toBeLessThan(1e-9);
    expect(errorOf(domain, sinePower(domain, formula("exp(x)"), input(2)), "-exp(x)")).toBeLessThan(1e-7);
  });
});

describe("other memories", () => {
  const domain = domainOf({ x: [0, 1], t: [1, 2] }, 3);

  test.for([0, 0.4, 1])("hidden memory of the constant order %s is Caputo's", (a) => {
    const operator = hiddenMemory(domain, formula("(t - 1)^0.3"), input(a));
    expect(errorOf(domain, operator, "gamma(1.3)*(t - 1)^(0.3 - a)/gamma(1.3 - a)", a)).toBeLessThan(1e-9);
  });

  test.for(["1.5", "1.2 + x/2"])("hidden memory whose order jumps at t = %s", (when) => {
    const operator = hiddenMemory(domain, formula("t"), input(`if(t < ${when}, 0.8, 0.3)`));
    const lag = "if(t > a, t - a, 0)";
    const wanted = `((t - 1)^0.2 - ${lag}^0.2)/gamma(1.2) + ${lag}^0.7/gamma(1.7)`;
    expect(errorOf(domain, operator, wanted, when)).toBeLessThan(1e-8);
  });

  test.for(["t - 1.25", 0.999])("exponential memory of order %s", (a) => {
    const operator = fadingMemory(domain, formula("x*t"), input(a), formula("x"));
    expect(errorOf(domain, operator, "x*if(a > 0, (1 - exp(-a*(t - 1)/(1 - a)))/a, t - 1)", a)).toBeLessThan(
      1e-10,
    );
  });
});

test.for([
  ["sin(3*x - t)", 2],
  ["exp(-x - t)*(x^2 + t)", 2],
  ["(x*t)^2.9/(1 + x)", 1],
  ["(x + t)^2", 3],
])("%s separates into %s products", ([text, count]) => {
  const factors = splitFormula(formula(text), ["t"]);
  const at = (each) => each.scalar(["x", "t"])([0.7, 1.3]);
  expect(factors.map(({ own, rest }) => own.dependsOn("x") || rest.dependsOn("t"))).toEqual(
    Array(count).fill(false),
  );
  expect(factors.reduce((total, { own, rest }) => total + at(own) * at(rest), 0)).toBeCloseTo(
    at(formula(text)),
    13,
  );
});

test("factors that overflow apart are left together", () => {
  const domain = domainOf({ x: [1000, 1001], t: [1000, 1001] });
  const operator = caputo(domain, formula("exp(t - x)"), "t", input(0.5));
  expect(errorOf(domain, operator, "exp(t - x)*erf(sqrt(t - 1000))")).toBeLessThan(1e-10);
});

test("jumps and kinks are told from steep smooth rises", () => {
  const find = (text, order) => jumpFinder(formula(text), new Axis("x", 0, 1, 1), order)(new Float64Array(4));
  expect(find("sin(40*x) + 0.01*(x > 0.5)", 0)[0]).toBeCloseTo(0.5, 10);
  expect(find("sqrt((x - 0.3)^2)", 1)[0]).toBeCloseTo(0.3, 10);
  for (const smooth of ["tanh(1e4*(x - 0.4))", "abs(x - 0.5)^3", "sin(x)^2 + cos(x)^2"])
    expect([...find(smooth, 0), ...find(smooth, 1)], smooth).toEqual([]);
});

test("a derived input is read at points that carry t, and at one point", () => {
  const domain = domainOf({ x: [0, 1], t: [0, 1] });
  const derived = derivedInput(domain, input("0*x*t"), caputo(domain, formula("x*t"), "t", input(0.5)));
  const coordinates = { x: Float64Array.of(1, 0.5, 1), t: Float64Array.of(0.25, 1, 0) };
  const values = Array.from(
    derived.on({ size: 3, coordinates }).at(NaN),
    (value) => value * Math.sqrt(Math.PI),
  );
  expect(values).toEqual([expect.closeTo(1, 12), expect.closeTo(1, 12), 0]);
  expect(derived.valueAt({ x: 0.5, t: 1 })).toBeCloseTo(1 / Math.sqrt(Math.PI), 12);
});
