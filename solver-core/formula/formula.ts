import { compileArrays } from "./arrays.ts";
import { differentiate } from "./derivative.ts";
import { effortOf } from "./effort.ts";
import type { Graph, Node } from "./graph.ts";
import { compileScalar, variableNodes } from "./scalar.ts";
import { compileSeparated } from "./separable.ts";
import { type Routine, TapeWriter } from "./tape.ts";
import type { Formula } from "./types.ts";
import { checkWork, Meter } from "./work.ts";

export function createFormula(graph: Graph, root: Node): Formula {
  checkWork(graph, root);

  function routine(variables: readonly string[]): Routine {
    if (root.value === undefined) return compileScalar(graph, root, variableNodes(graph, root, variables));
    const tape = new TapeWriter(variables.length);
    return tape.finish(tape.constant(root.value));
  }

  function scalar(variables: readonly string[]): (values: ArrayLike<number>) => number {
    // Most inputs are plain numbers, and a fit or a drag reads them all again for every run.
    const { value } = root;
    if (value !== undefined) return () => value;
    const compiled = routine(variables);
    const count = variables.length;
    return (values) => {
      for (let i = 0; i < count; i++) compiled.frame[i] = values[i];
      return compiled.run();
    };
  }

  const constant = root.free.length === 0 ? Meter.of(graph).constant(() => scalar([])([])) : undefined;
  return {
    graph,
    root,
    constant,
    scalar,
    routine,
    dependsOn: (...variables) => variables.some((name) => root.free.includes(name)),
    derivative: (variable) => createFormula(graph, differentiate(graph, root, variable)),
    effort: (sampling) => effortOf(graph, root, sampling),
    rename(names) {
      const renamed = graph.rewrite(root, Object.keys(names), (node) =>
        node.op === "variable" ? graph.variable(names[node.name!]) : undefined,
      );
      return createFormula(graph, renamed);
    },
    over: (points) =>
      compileSeparated(graph, root, points) ??
      compileArrays(graph, constant === undefined ? root : graph.constant(constant), points),
  };
}
