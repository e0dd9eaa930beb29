import { readFileSync } from "node:fs";
import { commands } from "../solver-core/cli/commands.ts";
import * as library from "../solver-core/library.ts";

function settingNames(owner, settings) {
  return Object.entries(settings).flatMap(([name, setting]) => [
    // A link leaves out a default, so the default is public too.
    `${owner} ${name}${setting.default === undefined ? "" : ` = ${setting.default}`}`,
    ...Object.keys(setting.choices ?? {}).map((word) => `${owner} ${name}: ${word}`),
  ]);
}

/** All that someone's code, script or scenario may name. */
export function publicNames() {
  const source = readFileSync("solver-core/library.ts", "utf8");
  const exported = Array.from(source.matchAll(/export (?:type )?\{([^}]*)\}/g), ([, list]) =>
    list.match(/\w+(?=\s*(,|$))/g),
  ).flat();
  return [
    ...exported.map((name) => `export ${name in library ? "" : "type "}${name}`),
    ...[...commands].flatMap(([name, { flags = {} }]) => [
      `longtail ${name}`,
      ...Object.entries(flags).map(([flag, { value }]) => `longtail ${name} --${flag}${value ? "=" : ""}`),
    ]),
    ...library.models.flatMap(({ id, inputs, schemes }) => [
      ...settingNames(id, inputs),
      ...schemes.flatMap((scheme) => [
        `${id}/${scheme.id}`,
        ...settingNames(`${id}/${scheme.id}`, scheme.options),
      ]),
    ]),
  ];
}
