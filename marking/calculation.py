"""Questions that are marked by value: `stepped`, with a graph of steps, and `numeric`."""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any

from pydantic import Field

from marking.question import Answer, Question, QuestionSpec, Variant
from marking.result import ZERO, Result, totalled
from marking.steps.boxes import UnreadableBoxError, read_entry
from marking.steps.entry import Entry
from marking.steps.marker import Marker
from marking.steps.names import Names
from marking.steps.scheme import SHARES, Reason, Scheme
from marking.working.labels import Labels
from marking.working.marker import mark_working
from marking.working.script import Script
from solvers.building import build_problem, constant_problem, located
from solvers.errors import QuestionError
from solvers.problem import Named, Problem, Step
from solvers.quantities import NUMBER, figures, parse_quantity
from solvers.schema import Marks, ProblemSpec
from solvers.variants import Solved, placeholders, solve, worded


class _MarkedByValue(QuestionSpec):
    tolerance: str | None = None
    shares: dict[Reason, Annotated[Decimal, Field(ge=0, le=1)]] = {}


class SteppedSpec(_MarkedByValue, ProblemSpec):
    marks: Marks | None = None


class NumericSpec(_MarkedByValue):
    marks: Marks
    value: str
    alternatives: tuple[str, ...] = Field((), alias="or", max_length=8)


class ProblemQuestion(Question):
    """A question whose variants come from a problem."""

    def __init__(self, spec: QuestionSpec, problem: Problem, out_of: Decimal) -> None:
        super().__init__(spec, out_of)
        self.problem = problem
        check_placeholders(spec.text, problem)

    @property
    def varies(self) -> bool:
        return self.problem.varies

    def variant(self, seed: int | None, fixed: Mapping[str, str]) -> Variant:
        solved = solve(self.problem, seed, fixed)
        return Variant(self, seed, worded(self.text, solved), solved)


def check_placeholders(text: str, problem: Problem) -> None:
    if problem.givens or problem.assumptions:
        for name in placeholders(text):
            if name not in problem.givens and name not in problem.assumptions:
                raise QuestionError(f"text: {{{name}}} is not a given or an assumption")


class Calculation(ProblemQuestion):
    def __init__(self, spec: _MarkedByValue, problem: Problem) -> None:
        super().__init__(spec, problem, sum((step.marks for step in problem.steps.values()), ZERO))
        if not self.out_of:
            raise QuestionError("the question carries no marks")
        with located("tolerance"):
            self.scheme = _scheme(spec)
        self.boxes: Mapping[str, Named] = {**problem.assumptions, **problem.steps}

    @cached_property
    def names(self) -> Names:
        return Names(self.problem)

    def typed(self, answer: Answer) -> Mapping[str, str]:
        """The text in each box."""
        return answer.get("steps") or {}

    def entries(self, solved: Solved, answer: Answer) -> tuple[dict[str, Entry], dict[str, str]]:
        """What each box holds, and what is wrong with those that cannot be read."""
        entries, faults = {}, {}
        for id_, text in self.typed(answer).items():
            if id_ not in self.boxes:
                faults[""] = f"“{id_[:40]}” is not a step; there are {', '.join(self.boxes)}."
            elif text.strip():
                try:
                    entries[id_] = read_entry(self.boxes[id_], text, self.names, solved)
                except UnreadableBoxError as error:
                    faults[id_] = str(error)
        return entries, faults

    def unreadable(self, variant: Variant, answer: Answer) -> dict[str, str]:
        assert variant.solved
        return self.entries(variant.solved, answer)[1]

    def mark(self, variant: Variant, answer: Answer) -> Result:
        assert variant.solved
        entries, faults = self.entries(variant.solved, answer)
        parts = Marker(variant.solved, self.scheme, entries, {}).parts()
        return totalled(parts, self.out_of, unreadable=self._named(faults))

    def _named(self, faults: Mapping[str, str]) -> str:
        return " ".join(
            f"{self.boxes[id_].name.capitalize()}: {fault}"
            if id_ and len(self.boxes) > 1
            else fault
            for id_, fault in faults.items()
        )


class SteppedQuestion(Calculation):
    answer_keys = ("steps", "working", "pins")

    def __init__(self, spec: SteppedSpec) -> None:
        super().__init__(spec, build_problem(spec))
        if spec.marks is not None and spec.marks != self.out_of:
            raise QuestionError(f"marks is {spec.marks}, but the steps add up to {self.out_of}")

    @cached_property
    def _labels(self) -> Labels:
        return Labels(self.problem, self.names)

    def unreadable(self, variant: Variant, answer: Answer) -> dict[str, str]:
        fault = self._working_fault(answer)
        return super().unreadable(variant, answer) | ({"": fault} if fault else {})

    def mark(self, variant: Variant, answer: Answer) -> Result:
        assert variant.solved
        working = answer.get("working") or ""
        if not working.strip():
            return super().mark(variant, answer)
        boxed, faults = self.entries(variant.solved, answer)
        fault = self._working_fault(answer)
        pins = {} if fault else {int(line): id_ for line, id_ in answer.get("pins", {}).items()}
        script = Script(working, variant.solved, self.names, self._labels)
        result = mark_working(script, self.scheme, pins, boxed, self.out_of)
        fault = fault or self._named(faults)
        return replace(result, status="invalid", message=fault) if fault else result

    def _working_fault(self, answer: Answer) -> str:
        for line, id_ in answer.get("pins", {}).items():
            if not re.fullmatch("[0-9]{1,5}", line) or (id_ and id_ not in self.problem.steps):
                return f"A pin joins a line's number to one of {', '.join(self.problem.steps)}."
        return ""

    def model_answer(self, variant: Variant) -> dict[str, Any]:
        assert variant.solved
        values = variant.solved.values
        return {"steps": {s.id: _model(s, values[s.id]) for s in self.problem.steps.values()}}


class NumericQuestion(Calculation):
    answer_keys = ("value",)

    def __init__(self, spec: NumericSpec) -> None:
        with located("value"):
            problem = constant_problem("value", spec.marks, spec.value, spec.alternatives)
        super().__init__(spec, problem)
        self.value = spec.value

    def typed(self, answer: Answer) -> Mapping[str, str]:
        return {"value": answer.get("value") or ""}

    def model_answer(self, variant: Variant) -> dict[str, Any]:
        return {"value": self.value}


def _model(step: Step, value: float) -> str:
    if step.outcomes:
        return step.outcome(value)
    return f"{figures(value / step.unit.factor, 5)} {step.unit.label}".strip()


def _scheme(spec: _MarkedByValue) -> Scheme:
    shares = {**SHARES, **spec.shares}
    if spec.tolerance is None:
        return Scheme(shares)
    if percent := re.fullmatch(rf"\s*({NUMBER})\s*%\s*", spec.tolerance):
        if not 0 <= float(percent[1]) <= 50:
            raise QuestionError("it must lie between 0% and 50%")
        return Scheme(shares, float(percent[1]) / 100, accepts_rounding=False)
    if not isinstance(spec, NumericSpec):
        raise QuestionError("write a percentage, such as 2%")
    value = parse_quantity(spec.value)
    return Scheme(shares, 0, abs(parse_quantity(spec.tolerance, value).si(value.unit)), False)
