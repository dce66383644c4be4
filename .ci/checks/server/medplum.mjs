// Medplum's client patches, pages both ways, reads everything and uploads a Binary. The argument is the server's base.
import assert from "node:assert/strict";
import { MedplumClient } from "@medplum/core";

const base = new URL(process.argv[2]);
assert.equal(base.hostname, "127.0.0.1");
const client = new MedplumClient({ baseUrl: base.href, fhirUrlPath: base.href, cacheTime: 0 });
const ids = (page) => page.entry.map((entry) => entry.resource.id);
const follow = (page, relation) => client.get(page.link.find((link) => link.relation === relation).url);

const created = [];
for (let number = 0; number < 5; number++) {
  created.push((await client.createResource({ resourceType: "Patient", name: [{ family: "Ash" }] })).id);
}
const paged = [];
for await (const page of client.searchResourcePages("Patient", { family: "ash", _count: 2 })) {
  paged.push(...page.map((patient) => patient.id));
}
assert.deepEqual(paged, created);
const second = await follow(await client.search("Patient", { _count: 2 }), "next");
assert.deepEqual(ids(await follow(second, "previous")), created.slice(0, 2));

const [id] = created;
const patched = await client.patchResource("Patient", id, [{ op: "add", path: "/active", value: true }]);
assert.deepEqual([patched.active, patched.meta.versionId], [true, "2"]);

const binary = await client.createBinary({ data: "plain words", filename: "note.txt", contentType: "text/plain" });
const content = await client.download(client.fhirUrl("Binary", binary.id), { headers: { Accept: "text/plain" } });
assert.equal(await content.text(), "plain words");

const note = await client.createResource({
  resourceType: "DocumentReference",
  status: "current",
  subject: { reference: `Patient/${id}` },
  content: [{ attachment: { url: `Binary/${binary.id}` } }],
});
assert.deepEqual(ids(await client.readPatientEverything(id)), [id, binary.id, note.id]);
