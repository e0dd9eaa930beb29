import { override, type Scenario } from "../../solver-core/index.ts";
import { linkTo } from "../state/address.ts";
import { viewValue } from "../state/view.ts";

/** Measured data ride in a link up to this length, which browsers, mail and web pages all carry. */
const LONGEST_WITH_DATA = 8000;

/** The link to send to someone else, and whether the measured data had to stay behind. */
export function sharedLink(scenario: Scenario, query = ""): { link: string; withoutData: boolean } {
  const link = linkTo(scenario, query);
  if (link.length <= LONGEST_WITH_DATA || viewValue(scenario, "data") === undefined)
    return { link, withoutData: false };
  return { link: linkTo(override(scenario, { "view.data": undefined }), query), withoutData: true };
}
