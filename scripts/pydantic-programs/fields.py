from typing import Any, ClassVar, List, Optional, Union

from base import MaybeText
from checks import refuses, show
from pydantic import BaseModel, Field, NoneStr, Required, conint, conlist, constr


class Item(BaseModel):
    code: str = Field(..., regex=r"[A-Z]\d", example="A1", unit="none")
    size: constr(regex="s|m|l", max_length=2) = "m"
    parts: List[int] = Field(default_factory=list, max_items=2)
    pair: conlist(int, min_items=2, max_items=2) = [0, 0]
    count: conint(gt=0) = Required
    kind: str = Field("item", const=True)
    serial: int = Field(0, allow_mutation=False)

    class Config:
        validate_assignment = True


class Loose(BaseModel):
    a: Optional[int]
    b: Union[int, None]
    c: Any
    d: "Optional[str]" = Field(description="d")
    e: MaybeText
    f: NoneStr
    g: int = None
    h: Optional[int] = Field(...)
    limit: ClassVar[Optional[int]]
    retries = 3
    names = []


for more in [{}, {"code": "xA1"}, {"size": "xl"}, {"size": "lx"}, {"parts": [1, 2, 3]}, {"pair": [1]}, {"count": 0}, {"kind": "x"}]:
    show(lambda: Item(**{"code": "A1", "count": 1, **more}).dict())
show(lambda: Item(code="A1").dict())
show(lambda: Item.schema()["properties"]["code"]["example"])
refuses(lambda: setattr(Item(code="A1", count=1), "serial", 2))
for given in [{}, {"h": None}, {"h": 1, "g": None, "retries": "4"}]:
    show(lambda: Loose(**given).dict())
