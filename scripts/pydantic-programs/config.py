from types import SimpleNamespace

import pydantic
from base import Strict
from checks import refuses, show
from pydantic import BaseModel, Field
from pydantic.utils import to_lower_camel


class User(Strict):
    first_name: str
    kind = "user"

    class Config(Strict.Config):
        """Matches the API."""

        # The API is in camel case.
        alias_generator = to_lower_camel
        allow_population_by_field_name = True
        allow_mutation = False
        max_anystr_length = 8
        schema_extra = {
            "example": {"firstName": "Ada"},
        }


class Row(pydantic.BaseModel):
    id: int

    class Config:
        orm_mode = True


class Loud(BaseModel, anystr_upper=True, allow_mutation=False):
    text: str = Field("a")


show(lambda: User(first_name=" Ada ").dict(by_alias=True))
show(lambda: User(firstName="Ada", other=1).dict())
show(lambda: User(firstName="Wilhelmina").dict())
show(lambda: User.schema()["example"])
refuses(lambda: setattr(User(firstName="Ada"), "first_name", "Bo"))
show(lambda: Row.from_orm(SimpleNamespace(id="3")).dict())
show(lambda: Loud(text="b").dict())
refuses(lambda: setattr(Loud(), "text", "c"))
