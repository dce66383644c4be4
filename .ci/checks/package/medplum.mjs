// usage: medplum.mjs CORE PACKAGE. For each resource on standard input, prints a JSON array of the errors
// that Medplum's validator finds against the profile that it claims.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { indexStructureDefinitionBundle, loadDataType, validateResource } from "@medplum/core";

/** @param {string} folder @returns {any[]} */
function definitions(folder) {
  const names = readdirSync(folder).filter((name) => name.startsWith("StructureDefinition-"));
  return names.map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
}

const [core, published] = process.argv.slice(2).map(definitions);
indexStructureDefinitionBundle(core.filter((it) => it.kind !== "logical" && it.derivation !== "constraint"));
published.forEach((it) => loadDataType(it));

/** @param {any} resource @returns {string[]} */
function errors(resource) {
  const profile = published.find((it) => it.url === resource.meta.profile[0]);
  if (!profile) throw new Error(`no profile ${resource.meta.profile[0]}`);
  try {
    validateResource(resource, { profile });
    return [];
  } catch (error) {
    if (!error.outcome) throw error;
    const issues = error.outcome.issue.filter((issue) => issue.severity === "error");
    return issues.map((issue) => `${issue.expression}: ${issue.details.text}`);
  }
}

for (const line of readFileSync(0, "utf8").split("\n").filter(Boolean)) {
  console.log(JSON.stringify(errors(JSON.parse(line))));
}
