// The worker for Medplum's validator, on plain R4. The protocol is the harness's.
// Given the file of a ViewDefinition it runs that instead, and `rows PATH` writes the rows there.
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { evalSqlOnFhir, indexStructureDefinitionBundle, validateResource } from "@medplum/core";
import { readJson } from "@medplum/definitions";

indexStructureDefinitionBundle(readJson("fhir/r4/profiles-types.json"));
indexStructureDefinitionBundle(readJson("fhir/r4/profiles-resources.json"));

const view = process.argv[2] && JSON.parse(readFileSync(process.argv[2], "utf8"));

/** @param {string} line @returns {boolean} */
function accepts(line) {
  try {
    if (view) return evalSqlOnFhir(view, [JSON.parse(line)]).length === 1;
    validateResource(JSON.parse(line));
    return true;
  } catch {
    return false;
  }
}

/** @type {string[]} */
let lines = [];

/** @param {number} passes @returns {string} */
function time(passes) {
  const [wall, cpu] = [process.hrtime.bigint(), process.threadCpuUsage()];
  let failures = 0;
  for (let pass = 0; pass < passes; pass++) {
    for (const line of lines) failures += accepts(line) ? 0 : 1;
  }
  const { user, system } = process.threadCpuUsage(cpu);
  return `${process.hrtime.bigint() - wall} ${(user + system) * 1000} ${failures}`;
}

/** @param {string} request @returns {string} */
function answer(request) {
  const [verb, ...rest] = request.split(" ");
  switch (verb) {
    case "jobs":
      return view ? "view" : "read-validate";
    case "load":
      lines = readFileSync(rest.join(" "), "utf8").split("\n").filter(Boolean);
      return String(lines.length);
    case "refused":
      return lines.flatMap((line, index) => (accepts(line) ? [] : [index])).join(" ");
    case "rows":
      writeFileSync(rest.join(" "), JSON.stringify(evalSqlOnFhir(view, lines.map((line) => JSON.parse(line)))));
      return "done";
    case "time":
      return time(Number(rest[1]));
    default:
      throw new Error(`unknown request: ${request}`);
  }
}

for await (const request of createInterface({ input: process.stdin })) console.log(answer(request));
