"""Loaded by schemathesis. A random id gets only a 404, so most are swapped for one that exists."""

import json
import os
import random
import re
from pathlib import Path
from typing import Any

import schemathesis

_IDS: dict[str, list[int]] = json.loads(os.environ["MDEXAM_FUZZING_IDS"])


def _existing(collection: str, id_: Any) -> Any:
    """An unsound id is left, so that a request which should be refused still is."""
    is_sound = re.fullmatch("[0-9]{1,18}", str(id_)) and id_ != 0
    is_swapped = is_sound and _IDS.get(collection) and random.random() < 0.9
    return type(id_)(random.choice(_IDS[collection])) if is_swapped else id_


@schemathesis.hook
def before_call(context: Any, case: schemathesis.Case, **options: Any) -> None:
    if "id" in case.path_parameters:
        collection = case.path.split("/")[3]
        case.path_parameters["id"] = _existing(collection, case.path_parameters["id"])
    # Once changed, a form that holds a file would be taken for one that breaks the schema.
    for fields in (case.query, case.media_type == "application/json" and case.body):
        if isinstance(fields, dict):
            fields |= {name: _existing(f"{name}s", value) for name, value in fields.items()}


@schemathesis.hook
def after_call(context: Any, case: schemathesis.Case, response: schemathesis.Response) -> None:
    if response.status_code < 300:
        with Path("succeeded.txt").open("a") as file:
            print(case.method.upper(), case.path, file=file)
