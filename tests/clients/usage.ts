// Compiles only if the generated types are exact: each line that expects an error must have one.
import type { components, paths } from "./harmattan";

type Schemas = components["schemas"];
type Analysis =
  paths["/v1/analyses/{analysis_id}"]["get"]["responses"][200]["content"]["application/json"];

export const request: Schemas["FitRequest"] = { speeds: [3, null, 5], group_by: ["month"] };

// @ts-expect-error
export const misspelt: Schemas["FitRequest"] = { speeds: [3], metods: ["wasp"] };

// @ts-expect-error
export const unknownGroup: Schemas["FitRequest"] = { speeds: [3], group_by: ["week"] };

export function firstShape(analysis: Analysis): number | null | undefined {
  return analysis.kind === "fit" ? analysis.result?.fits[0].shape : undefined;
}

export function mean(site: Schemas["SiteFeature"]): number {
  // @ts-expect-error
  return site.properties.mean;
}
