import { LongtailError } from "../errors.ts";
import type { Input } from "./input.ts";
import { listed } from "./words.ts";

/** For a scheme's `check`: the inputs may read none of these variables. */
export function refuseDependence(scheme: string, inputs: readonly Input[], ...variables: string[]): void {
  for (const input of inputs) {
    const read = variables.filter((name) => input.dependsOn(name));
    if (read.length > 0) {
      throw new LongtailError(input.key, `may not depend on ${listed(read, "or")} in the scheme ${scheme}`);
    }
  }
}
