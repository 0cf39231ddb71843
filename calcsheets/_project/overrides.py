"""Values that replace the file's for one run, as `--set site.ground_type=D` gives them."""

import re
from collections.abc import Mapping
from typing import Any

from calcsheets._project.place import Findings
from calcsheets._project.written import Override, as_typed
from calcsheets._refusal import Refusal, spelt
from calcsheets.annexes._files import dotted
from calcsheets.errors import Problem


def apply_overrides(findings: Findings, overrides: Mapping[str, str]) -> None:
    for key, text in overrides.items():
        try:
            if key.partition(".")[0].strip(' "').lower() in ("extends", "library", "expect"):
                raise Refusal("it cannot be set for one run", "Write it in the project file.")
            holder, name = _holder(findings, [step.strip() for step in key.replace('"', "").split(".")])
            if isinstance(holder.get(name), Override):
                raise Refusal("it is set twice for this run, in two spellings", "Keep one.")
        except Refusal as refusal:
            findings.problems.append(Problem(findings.file, key, refusal.what, refusal.fix))
            continue
        override = Override(re.sub(r"""^(["'])(.*)\1$""", r"\2", text.strip()))
        override.replaced = as_typed(holder[name]) if name in holder else None
        holder[name] = override


def _holder(findings: Findings, steps: list[str]) -> tuple[dict[str, Any], str]:
    """The table that holds a key, made if need be, and the key's name in it."""
    holder, schema = findings.tables, findings.schema
    while len(steps) > 1:
        step, steps = spelt(steps[0], schema.model_fields), steps[1:]
        if step in schema.lists():
            schema = schema.lists()[step]
            holder = _member(holder.get(step), step, steps.pop(0))
        elif step in schema.tables():
            schema = schema.tables()[step]
            holder = holder.setdefault(step, {})
        elif step == "override" and isinstance(holder.get(step, {}), dict):
            holder[step] = dict(dotted(holder.get(step, {})))
            return holder[step], ".".join(steps)
        elif step in schema.leaves():
            raise Refusal(f"{step} is a single value, with no keys below it", f"End the key at {step}.")
        else:
            # Validation will refuse the unknown key, and suggest the nearest.
            return holder, step
        if not isinstance(holder, dict):
            raise Refusal(f"it cannot be set, because {step} is not a table in the file", "Mend the file first.")
    steps = [spelt(step, schema.model_fields) for step in steps]
    inner = schema.tables().get(steps[0]) if steps else None
    if inner and inner.shorthand() and isinstance(holder.setdefault(steps[0], {}), dict):
        return holder[steps[0]], inner.shorthand()
    if not steps or steps[0] in schema.lists() or steps[0] in schema.tables():
        raise Refusal("only single values can be set", "Name one, such as site.ground_type or storeys.1.height.")
    return holder, steps[0]


def _member(members: Any, key: str, position: str) -> Any:
    count = len(members) if isinstance(members, list) else 0
    if position not in [str(number) for number in range(1, count + 1)]:
        fix = f"Use a number from 1 to {count}, in the order of the file." if count else f"Add {key} to the file."
        raise Refusal(f"{key} has no member {position}", fix)
    return members[int(position) - 1]
