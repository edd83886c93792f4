"""Prints what a model accepts and rejects, in a form that both versions of pydantic share."""

import json

from pydantic import ValidationError


def show(make):
    try:
        print(json.dumps(make(), default=repr, sort_keys=True))
    except ValidationError as error:
        print("rejected", sorted({str(each["loc"][0]) for each in error.errors() if each["loc"]} - {"__root__", "root"}))


def refuses(action):
    try:
        action()
        print("allowed")
    except (TypeError, ValueError):
        print("refused")
