"""Breaks each required, fixed and sliced element of a guide's examples in turn.

It reads the guide's snapshots itself, so that it shares no mistake with the validator.
"""

import copy
import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from .. import exact_json
from ..cases import Case
from ..data import resource_files
from ..exact_json import Json

Keys = tuple[str | int, ...]


@dataclass
class Element:
    """An element of a snapshot, with those below it."""

    json: Json
    children: dict[str, "Element"] = field(default_factory=dict)
    slices: list["Element"] = field(default_factory=list)

    def stated(self) -> Any:
        return next((v for k, v in self.json.items() if k.startswith(("fixed", "pattern"))), None)

    def profile(self) -> str:
        urls = [url for one in self.json.get("type", []) for url in one.get("profile", [])]
        return urls[0].split("|")[0] if len(urls) == 1 else ""


@dataclass(frozen=True)
class Place:
    """A value in an example."""

    keys: Keys
    path: str
    # Each slice that the value lies in, with the places of its list and of its item.
    slices: tuple["Membership", ...] = ()


@dataclass(frozen=True)
class Membership:
    sliced: Element
    slice: Element
    list: Place
    item: Keys


@dataclass
class Mutation:
    what: str
    place: Place
    resource: Json


@dataclass(frozen=True)
class Fault:
    """A mutation that the profile forbids."""

    profile: str
    what: str
    resource: Json
    # Where an error counts as catching it: the broken element, and its list if a required slice lost the item.
    paths: list[str]

    def case(self, error_paths: list[str]) -> Case:
        caught = any(path in self.paths for path in error_paths)
        return Case(self.what, "" if caught else f"errors at {error_paths}, and none at {self.paths[0]}")


def tree(definition: Json) -> Element:
    elements = {row["id"]: Element(row) for row in definition["snapshot"]["element"]}
    for id, element in elements.items():
        above, _, last = id.rpartition(".")
        if ":" in last:
            elements[id.rpartition(":")[0]].slices.append(element)
        elif above:
            elements[above].children[last] = element
    return next(iter(elements.values()))


def listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else [value]


def at(value: Any, keys: Keys) -> Any:
    for key in keys:
        value = value[key]
    return value


def contains(value: object, pattern: object) -> bool:
    if isinstance(pattern, dict):
        return isinstance(value, dict) and all(contains(value.get(k), v) for k, v in pattern.items())
    if isinstance(pattern, list):
        return all(any(contains(item, wanted) for item in listed(value)) for wanted in pattern)
    return str(value) == str(pattern)


def agrees(value: Any, element: Element | None, steps: list[str]) -> bool:
    """Whether some value at `steps` has what the element states there."""
    if element is None or value is None:
        return False
    if not steps:
        return element.stated() is not None and contains(value, element.stated())
    if element.stated() is not None and steps[0] in element.stated():
        return contains(value, {steps[0]: element.stated()[steps[0]]})
    child = element.children.get(steps[0])
    options = [child, *child.slices] if child else []
    return any(agrees(item, one, steps[1:]) for item in listed(value.get(steps[0])) for one in options)


def is_in(item: Any, sliced: Element, slice: Element) -> bool:
    """A slice that only a value set or a reference's target tells apart is taken to have no items."""
    if sliced.json["path"].endswith("xtension") and slice.profile():
        return bool(item.get("url") == slice.profile())
    paths = [one["path"] for one in sliced.json["slicing"]["discriminator"]]
    return all(agrees(item, slice, [s for s in path.split(".") if s != "$this"]) for path in paths)


def leaves(pattern: object) -> Iterator[tuple[str, ...]]:
    """The names that lead to each primitive of a pattern."""
    for one in listed(pattern):
        if isinstance(one, dict):
            yield from ((name, *rest) for name, value in one.items() for rest in leaves(value))
        else:
            yield ()


def altered(value: Any, names: Keys) -> object:
    """The value with another primitive, of the same form, at `names`."""
    if isinstance(value, list):
        return [altered(item, names) for item in value]
    if names:
        return {k: altered(v, names[1:]) if k == names[0] else v for k, v in value.items()}
    if isinstance(value, bool):
        return not value
    return exact_json.Number("1" + value.text) if isinstance(value, exact_json.Number) else value + "x"


class Breaker:
    """Makes the mutations of one example."""

    def __init__(self, example: Json, trees: dict[str, Element]) -> None:
        self.example, self.trees = example, trees

    def changed(self, keys: Keys, value: object) -> Json:
        """The example with `value` at `keys`, or with nothing there if that is empty."""
        resource = copy.deepcopy(self.example)
        holder, key = at(resource, keys[:-1]), keys[-1]
        if value is None or value == []:
            holder.pop(key, None)
            holder.pop(f"_{key}", None)
        else:
            holder[key] = value
        return resource

    def value(self, place: Place, element: Element) -> Iterator[Mutation]:
        value, stated = at(self.example, place.keys), element.stated()
        for names in leaves(stated) if stated is not None else ():
            what = f"{element.json['id']}: another {'.'.join(names) or 'value'}"
            yield Mutation(what, place, self.changed(place.keys, altered(value, names)))
        if not isinstance(value, dict):
            return
        children = element.children or self.trees.get(element.profile(), element).children
        for name, child in children.items():
            stem = name.removesuffix("[x]")
            types = [one["code"][0].upper() + one["code"][1:] for one in child.json.get("type", [])]
            for key in [stem + one for one in types] if stem != name else [name]:
                if key in value or f"_{key}" in value:
                    below = replace(place, keys=(*place.keys, key), path=f"{place.path}.{stem}")
                    yield from self.field(below, child, value.get(key))

    def field(self, place: Place, element: Element, value: object) -> Iterator[Mutation]:
        if element.json["min"] > 0:
            yield Mutation(f"{element.json['id']}: absent", place, self.changed(place.keys, None))
        if isinstance(value, list):
            for index in range(len(value)):
                yield from self.value(item_of(place, index), element)
            for slice in element.slices:
                yield from self.slice(place, element, slice, value)
        elif value is not None:
            of_type = [one for one in element.slices if one.json["sliceName"] == place.keys[-1]]
            for one in [element, *of_type]:
                yield from self.value(place, one)

    def slice(self, place: Place, sliced: Element, slice: Element, items: list[Any]) -> Iterator[Mutation]:
        members = [index for index, item in enumerate(items) if is_in(item, sliced, slice)]
        id, most = slice.json["id"], slice.json["max"]
        if members and slice.json["min"] > 0:
            others = [item for index, item in enumerate(items) if index not in members]
            yield Mutation(f"{id}: absent", place, self.changed(place.keys, others))
        if members and most != "*":
            more = items + [items[members[0]]] * int(most)
            yield Mutation(f"{id}: too many", place, self.changed(place.keys, more))
        for index in members:
            item = item_of(place, index)
            membership = Membership(sliced, slice, place, item.keys)
            yield from self.value(replace(item, slices=(*place.slices, membership)), slice)


def item_of(place: Place, index: int) -> Place:
    return replace(place, keys=(*place.keys, index), path=f"{place.path}[{index}]")


def paths_at_fault(mutation: Mutation) -> list[str]:
    """Nothing where the change only takes an item out of a slice that can do without it."""
    for one in mutation.place.slices:
        if not is_in(at(mutation.resource, one.item), one.sliced, one.slice):
            left = sum(is_in(item, one.sliced, one.slice) for item in at(mutation.resource, one.list.keys))
            return [mutation.place.path, one.list.path] if left < one.slice.json["min"] else []
    return [mutation.place.path]


def examples(guide: Path) -> Iterator[tuple[str, Json]]:
    """Each example, and then each resource in an example Bundle, with the name of its file."""
    whole = [(file.name, exact_json.read(file)) for file in resource_files(guide / "example")]
    yield from whole
    for name, bundle in whole:
        if bundle["resourceType"] == "Bundle":
            yield from ((name, entry["resource"]) for entry in bundle.get("entry", []) if "resource" in entry)


def claims(resource: Json) -> list[str]:
    """The URLs in `meta.profile`, without their versions."""
    return [claim.split("|")[0] for claim in resource.get("meta", {}).get("profile", [])]


def definitions(guide: Path) -> list[Json]:
    return [json.loads(file.read_bytes()) for file in sorted(guide.glob("StructureDefinition-*.json"))]


def faults(guide: Path) -> Iterator[Fault]:
    trees = {one["url"]: tree(one) for one in definitions(guide)}
    done = set()
    for name, example in examples(guide):
        for url in filter(trees.__contains__, claims(example)):
            # No other profile may catch the fault in this one's stead.
            example["meta"]["profile"] = [url]
            for mutation in Breaker(example, trees).value(Place((), example["resourceType"]), trees[url]):
                lists = tuple(one.slice.json["id"] for one in mutation.place.slices)
                paths = paths_at_fault(mutation)
                if paths and (url, lists, mutation.what) not in done:
                    done.add((url, lists, mutation.what))
                    yield Fault(url, f"{mutation.what}, in {name}", mutation.resource, paths)
