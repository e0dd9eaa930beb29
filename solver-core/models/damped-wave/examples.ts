import type { Example } from "../../problem/description.ts";

const fringes: Example = {
  id: "fringes",
  scenario: {
    version: 1,
    title: "Two sources in a viscoelastic sheet",
    notes:
      "The left edge is shaken at two places, and the two sets of ripples cross to form fringes. The sheet absorbs quick ripples more than slow ones, much as tissue absorbs ultrasound.",
    model: "damped-wave",
    scheme: "compact-adi",
    domain: { x: [0, 2], y: [-1.25, 1.25], t: [0, 2.2] },
    grid: { x: 80, y: 100, t: 300 },
    define: { dampingOrder: 1.7, drag: 0.15, frequency: 3, spacing: 0.7 },
    inputs: { order: "dampingOrder", damping: "drag" },
    boundary: {
      left: {
        type: "dirichlet",
        value:
          "(1 - exp(-(5*t)^2))*sin(2*pi*frequency*t)*(exp(-((y - spacing/2)/0.07)^2) + exp(-((y + spacing/2)/0.07)^2))",
      },
    },
    probes: [{ x: 1, y: 0 }],
    view: {
      thumbnailTime: 1,
      sliders: {
        dampingOrder: { min: 1, max: 2 },
        drag: { min: 0, max: 1 },
        frequency: { min: 1, max: 4 },
        spacing: { min: 0, max: 1.5 },
      },
      tips: [
        "Set drag to 0.5, then raise frequency. The fringes now fade closer to the edge.",
        "Pull dampingOrder up to 2. Nothing is absorbed any more: the waves are only slower.",
      ],
    },
  },
};

const string: Example = {
  id: "plucked-string",
  scenario: {
    version: 1,
    title: "A plucked string in a setting gel",
    notes:
      "A string is plucked in a gel whose order falls as it sets. At first the gel is only carried along, but later it rubs, and the note dies away.",
    model: "damped-wave",
    scheme: "compact-adi",
    domain: { x: [0, 1], t: [0, 10] },
    grid: { x: 100, t: 2500 },
    define: {
      orderStart: 1.98,
      orderEnd: 1.3,
      drag: 0.6,
      pluckAt: 0.25,
      rounded: "sqrt((x - pluckAt)^2 + 0.0004)",
      endLeft: "sqrt(pluckAt^2 + 0.0004)",
      endRight: "sqrt((1 - pluckAt)^2 + 0.0004)",
    },
    inputs: {
      order: "orderStart + (orderEnd - orderStart)*(t/10)^2",
      damping: "drag",
      initial: "((1 - x)*endLeft + x*endRight - rounded)/(2*pluckAt*(1 - pluckAt))",
    },
    probes: [{ x: 0.5 }],
    view: {
      sliders: {
        orderStart: { min: 1, max: 2 },
        orderEnd: { min: 1, max: 2 },
        drag: { min: 0, max: 3 },
        pluckAt: { min: 0.1, max: 0.9 },
      },
      tips: [
        "Pull both orders up to 2. The string rings on for good, and more drag only lowers its pitch.",
        "Set orderStart to 1.3. Three periods later, about a tenth of the swing remains.",
      ],
    },
  },
};

export const examples: readonly Example[] = [fringes, string];
