from __future__ import annotations

import json
from typing import Generic, List, TypeVar

from base import Strict
from checks import show
from pydantic import BaseModel, parse_obj_as, validate_arguments, validator
from pydantic.generics import GenericModel

T = TypeVar("T")


class Node(BaseModel):
    name: str
    children: List[Node] = []

    def dict(self, **options) -> dict:
        return super().dict(**{"exclude_defaults": True, **options})


class Page(GenericModel, Generic[T]):
    items: List[T]


class Tagged(GenericModel, Strict, Generic[T]):
    tag: T


class Names(BaseModel):
    __root__: List[str]

    @validator("__root__")
    def sort(cls, value):
        return sorted(value)

    def __iter__(self):
        return iter(self.__root__)


@validate_arguments
def double(count: int):
    return count * 2


def describe(nodes: List[Node]):
    return [json.loads(node.json(include={"name"})) for node in nodes]


Node.update_forward_refs()
tree = Node.parse_obj({"name": "a", "children": [{"name": "b"}]})
show(lambda: tree.dict())
show(lambda: tree.children[0].dict())
show(lambda: tree.copy(update={"name": "c"}).dict())
show(lambda: sorted(Node.parse_raw('{"name": "a"}').__fields_set__))
show(lambda: sorted(Node.__fields__))
show(lambda: Node.construct(name=1).name)
show(lambda: Node.validate({"name": "v"}).name)
show(lambda: describe(parse_obj_as(List[Node], [{"name": "x"}])))
show(lambda: Page[int](items=["1"]).dict())
show(lambda: Page[int](items=["x"]).dict())
show(lambda: Tagged[int](tag="1").dict())
show(lambda: list(Names(__root__=["b", "a"])))
show(lambda: Names.parse_obj(["c"]).__root__)
show(lambda: double("2"))
