from typing import Optional

from pydantic import BaseModel, Extra

MaybeText = Optional[str]


class Strict(BaseModel):
    kind: str = "base"

    class Config:
        extra = Extra.forbid
        anystr_strip_whitespace = True  # forms send stray spaces
        underscore_attrs_are_private = True
