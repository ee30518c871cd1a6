"""Inside one question: where its marks are lost, by which mistakes, and on which options."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import marking
from marking.calculation import Calculation
from marking.choice import CalculatedChoice, Choice
from mdexam.attempts.retelling import retold
from mdexam.insight.evidence import Part, Script, by_section, sections

# The marker's words for a value that it cannot explain, and for a slip paid for by a later step.
UNEXPLAINED = "This is not the right value."
PASSED_ON = "This follows from your"
_SLIPS = {
    "unit_missing": "The unit is left out.",
    "unit_wrong": "The number is right, but the unit is wrong.",
    "unsafe_size": "The size is rounded to the weak side.",
    "oversize": "The size is far larger than is needed.",
    "method": "The method is right, but the result is not.",
}
_RIGHT_VALUE, _OTHER_VALUE = "The right value", "A value that follows from no named mistake"


@dataclass
class Loss:
    """At one step, point or option list."""

    name: str
    kind: str
    out_of: float
    answers: int = 0
    lost: float = 0
    losers: int = 0
    blanks: int = 0

    @property
    def mean(self) -> float:
        return self.lost / self.answers


def losses(question: marking.Question, scripts: Sequence[Script]) -> list[Loss]:
    """In the question's order. A carried step loses nothing, so a slip shows where it was made."""
    found: dict[str, Loss] = {}
    worth = {id_: float(section.out_of) for id_, section in sections(question).items()}
    for script in scripts:
        for within, parts in by_section(script.parts).items():
            # Under "any four", the points not made are worth more than the marks that were lost.
            missed = sum(part.out_of - part.marks for part in parts)
            lost = max(worth[within] - sum(part.marks for part in parts), 0)
            scale = min(lost / missed, 1) if missed > 0 else 0
            for part in parts:
                if not part.out_of:
                    continue
                if part.id not in found:
                    found[part.id] = Loss(name_of(part), part.kind, part.out_of)
                loss, own = found[part.id], (part.out_of - part.marks) * scale
                loss.answers += 1
                loss.lost += own
                loss.losers += own > 0.001
                loss.blanks += part.reason == "blank"
    return list(found.values())


def name_of(part: Part) -> str:
    return f"{part.name} (part {part.within})" if part.within else part.name


@dataclass(frozen=True)
class Mistake:
    step: str
    message: str
    students: int


def mistakes(question: marking.Question, scripts: Sequence[Script]) -> list[Mistake]:
    """The author's named mistakes and the marker's own diagnoses, the commonest first."""
    found: Counter[tuple[str, str]] = Counter()
    named = {
        (within, step.id): [mistake.message for mistake in step.mistakes]
        for within, section in sections(question).items()
        if isinstance(section, Calculation)
        for step in section.problem.steps.values()
    }
    for script in scripts:
        for part in script.parts:
            if part.kind != "step" or part.message.startswith(PASSED_ON):
                continue
            said = [text for text in named.get((part.within, part.id), ()) if text in part.message]
            is_diagnosed = part.reason == "wrong" and part.message != UNEXPLAINED
            slip = part.message if is_diagnosed else _SLIPS.get(part.reason, "")
            if message := max(said, key=len, default=slip):
                found[name_of(part), message] += 1
    return [Mistake(step, retold(message), count) for (step, message), count in found.most_common()]


@dataclass
class Option:
    label: str
    text: str
    is_key: bool
    students: list[int] = field(default_factory=list)

    @property
    def is_one(self) -> bool:
        """Values with no mistake behind them are counted together, but are not one option."""
        return self.text != _OTHER_VALUE


@dataclass(frozen=True)
class OptionUse:
    section: str
    varies: bool
    answers: int
    options: list[Option]


def option_use(question: marking.Question, scripts: Sequence[Script]) -> Iterator[OptionUse]:
    """By letter where the options are fixed, and by the mistake behind each where they vary."""
    picks = defaultdict(list)
    for script in scripts:
        for part in script.parts:
            if part.kind == "choice" and part.typed:
                picks[part.within].append((script.score.student, part))
    for within, section in sections(question).items():
        if not isinstance(section, Choice) or not picks[within]:
            continue
        shown = marking.choices(marking.serve(section))
        if isinstance(section, CalculatedChoice):
            offered = [option.feedback for option in shown.options]
            options = _by_mistake(section, offered, picks[within])
        else:
            by_label = {
                o.label: Option(o.label, o.text, o.label in shown.key) for o in shown.options
            }
            for student, part in picks[within]:
                for label in by_label.keys() & set(part.typed.split(", ")):
                    by_label[label].students.append(student)
            options = list(by_label.values())
        varies = isinstance(section, CalculatedChoice)
        yield OptionUse(within, varies, len(picks[within]), options)


def _by_mistake(
    section: CalculatedChoice, offered: list[str], picks: list[tuple[int, Part]]
) -> list[Option]:
    named = [m.message for step in section.problem.steps.values() for m in step.mistakes]
    options = {
        text: Option("", retold(text), text == _RIGHT_VALUE)
        for text in (_RIGHT_VALUE, *filter(None, offered))
    }
    for student, part in picks:
        # An overruled mark has lost the machine's word on which value was ticked.
        if part.message:
            said = max((text for text in named if text in part.message), key=len, default="")
            text = _RIGHT_VALUE if part.reason == "correct" else said or _OTHER_VALUE
            options.setdefault(text, Option("", retold(text), False)).students.append(student)
    return sorted(options.values(), key=lambda option: (not option.is_key, -len(option.students)))
