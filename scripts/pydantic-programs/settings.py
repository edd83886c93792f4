import os
from pathlib import Path
from typing import Optional

from checks import show
from pydantic import BaseSettings, Field


class Settings(BaseSettings):
    debug: bool = Field(False, env="DEBUG")
    url: str = Field(..., env="DATABASE_URL")
    token: Optional[str] = Field(env=["API_TOKEN", "OLD_TOKEN"])
    region: Optional[str]

    class Config:
        env_file = ".env"


class Prefixed(BaseSettings):
    port: int = 80

    class Config:
        env_prefix = "APP_"


Path(".env").write_text("DEBUG=1\nUNRELATED=1\n")
os.environ.update(DATABASE_URL="db", OLD_TOKEN="t", APP_PORT="81")
show(lambda: Settings().dict())
show(lambda: Prefixed().dict())
