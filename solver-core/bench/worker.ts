// The pool looks for its thread's entry beside the bundle that starts it.
import "../cli/worker.ts";
