from typing import Any, Dict, List, Optional

from checks import show
from pydantic import BaseModel, Field, root_validator, validator


def lower(text):
    return text.lower()


class Account(BaseModel):
    name: str
    password: str
    repeat: str
    tags: List[str] = []
    slug: Optional[str]
    label: str = Field("", max_length=20)
    scores: List[int] = []

    _lower = validator("name", allow_reuse=True)(lower)

    @validator("repeat")
    def matches(cls, value: str, values: Dict[str, Any], **kwargs) -> str:
        if "password" in values and value != values["password"]:
            raise ValueError("they differ")
        return value

    @validator("tags", pre=True)
    def split(cls, value):
        if isinstance(value, int):
            raise TypeError("not a list")
        return value.split(",") if isinstance(value, str) else value

    @validator("slug", "label", always=True)
    def default(cls, value, *, values, field):
        return value or f"{field.name} of {values.get('name')}"

    @validator("scores", each_item=True)
    def positive(cls, value):
        assert value > 0
        return value * 2


class Span(BaseModel):
    start: int
    end: int
    size: int = 0

    class Config:
        allow_mutation = False

    @root_validator(pre=True)
    def from_pair(cls, values):
        return dict(zip(("start", "end"), values["pair"])) if "pair" in values else values

    @root_validator(skip_on_failure=True)
    @classmethod
    def ordered(cls, values: Dict[str, Any]) -> Dict[str, Any]:
        if values["start"] > values.get("end"):
            raise ValueError(f"{cls.__name__} runs backwards")
        return values

    @root_validator
    def measure(cls, values):
        """Fills in the size."""
        if "end" in values:
            values["size"] = values["end"] - values["start"]
        return values


given = {"name": "ADA", "password": "a", "repeat": "a"}
for more in [{}, {"repeat": "b"}, {"tags": "a,b"}, {"tags": 1}, {"slug": "s", "label": "l"}, {"scores": [1, 2]}, {"scores": [0]}]:
    show(lambda: Account(**{**given, **more}).dict())
for span in [{"pair": [1, 4]}, {"start": 3, "end": 2}, {"start": 1}]:
    show(lambda: Span(**span).dict())
