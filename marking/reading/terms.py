"""One side of an equals sign: its tree, its unit and its value."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from marking.reading.tokens import NOTHING, Token
from solvers.dimensions import base_unit
from solvers.errors import QuestionError
from solvers.expressions import (
    PI,
    TRIGONOMETRIC,
    VARIADIC,
    Expression,
    Number,
    Operation,
    Symbol,
    evaluate,
)
from solvers.formulas import dimension_of
from solvers.units import NO_UNIT, Readings, Unit, unit_readings

MAX_TERM_TOKENS = 160
MAX_NESTING = 24

# How far a stroke reaches: 60P/2πN, π/16 τd³ and 60 × P/2 × π × N are all written and meant.
Reach = Literal["unspaced", "juxtaposed", "one", "all"]

_DEGREE = Number(math.pi / 180)
_STARTS_FACTOR = ("number", "symbol", "open", "function")


class UnreadableError(Exception):
    """The tokens do not make an expression."""


@dataclass(slots=True)
class Term:
    tokens: list[Token]
    expression: Expression
    symbols: tuple[str, ...]
    # The numbers as typed, with 60 × 10³ as one number and without π or exponents.
    numbers: tuple[float, ...]
    # NaN where there are symbols, or the arithmetic has no value.
    value: float
    unit: Readings
    # The digits of a term that is just a number; empty for arithmetic.
    digits: str
    is_ambiguous: bool
    line: int = 0
    _readings: tuple[Expression, ...] = field(default=(), repr=False)

    @property
    def readings(self) -> tuple[Expression, ...]:
        """Every tree that the student may have meant, the conventional one first."""
        if not self._readings:
            others = self._other_readings() if self.is_ambiguous else ()
            self._readings = tuple(dict.fromkeys((self.expression, *others)))
        return self._readings

    def _other_readings(self) -> Iterator[Expression]:
        reaches: tuple[Reach, ...] = ("juxtaposed", "one", "all")
        for reach in reaches:
            yield _Parser(self.tokens, reach).whole()
        yield _Parser(self.tokens, "unspaced", literal=True).whole()

    @property
    def spelling(self) -> tuple[tuple[str, str, bool, float], ...]:
        """Equal for terms that were typed alike, and so have the same readings."""
        return tuple((token.kind, token.text, token.spaced, token.value) for token in self.tokens)

    @property
    def symbol(self) -> str:
        """The symbol, where the term is nothing else."""
        return self.expression.name if isinstance(self.expression, Symbol) else ""


def read_term(tokens: list[Token]) -> Term:
    if len(tokens) > MAX_TERM_TOKENS:
        raise UnreadableError
    inner_units = any(token.kind == "unit" for token in tokens[:-1])
    unit: Readings = ()
    if tokens[-1].kind == "unit" and not inner_units:
        unit, tokens = unit_readings(tokens[-1].text), tokens[:-1]
    parser = _Parser(tokens, "unspaced")
    expression = parser.whole()
    symbols = tuple(dict.fromkeys(token.text for token in tokens if token.kind == "symbol"))
    value = math.nan if symbols else evaluate(expression, {})
    if inner_units and not symbols and tokens[-1].kind in ("unit", "close"):
        unit = _resulting_unit(expression)
    return Term(
        tokens,
        expression,
        symbols,
        _numbers(tokens),
        value,
        unit,
        _digits(tokens),
        parser.is_ambiguous or inner_units,
    )


def _resulting_unit(expression: Expression) -> Readings:
    """The SI unit of a sum whose numbers carry their own units."""
    try:
        dimension = dimension_of(expression, {})
    except QuestionError:
        return ()
    return ((0, Unit(base_unit(dimension), 1.0, dimension)),)


def _power_of_ten(tokens: list[Token], index: int) -> tuple[float, int] | None:
    """The size and the end of a "× 10^n" or "million" that starts at the index."""
    if index + 1 >= len(tokens) or tokens[index + 1].text not in ("10", "1e"):
        return None
    texts = [token.text for token in tokens[index : index + 7]]
    if texts[:2] == ["*", "1e"]:
        return tokens[index + 1].value, index + 2
    if texts[:3] != ["*", "10", "^"]:
        return None
    for length in (1, 2, 3, 4):
        exponent = "".join(texts[3 : 3 + length])
        bare = exponent.strip("()")
        if bare.lstrip("-").isdigit() and len(bare) < 4 and exponent in (bare, f"({bare})"):
            return float(f"1e{bare}"), index + 3 + length
    return None


def _digits(tokens: list[Token]) -> str:
    start = int(tokens[0].text in ("-", "+"))
    if len(tokens) == start or tokens[start].kind != "number" or tokens[start].text == "π":
        return ""
    scale = _power_of_ten(tokens, start + 1) if len(tokens) > start + 1 else (1, len(tokens))
    return tokens[start].text if scale and scale[1] == len(tokens) else ""


def _numbers(tokens: list[Token]) -> tuple[float, ...]:
    found, resume = [], 0
    for index, token in enumerate(tokens):
        if token.kind != "number" or index < resume or token.text == "π":
            continue
        if index and tokens[index - 1].text == "^" and token.value <= 4:
            continue
        scale, resume = _power_of_ten(tokens, index + 1) or (1, 0)
        found.append(token.value * scale)
    return tuple(found)


class _Parser:
    """Recursive descent. `literal` takes angles as radians and ignores units within the sum."""

    def __init__(self, tokens: list[Token], reach: Reach, *, literal: bool = False) -> None:
        self.tokens, self.reach, self.literal = [*tokens, NOTHING], reach, literal
        self.position = self.depth = 0
        self.is_ambiguous = False

    def whole(self) -> Expression:
        expression = self._sum()
        if self.tokens[self.position] is not NOTHING:
            raise UnreadableError
        return expression

    def _sum(self) -> Expression:
        total = self._product()
        while (token := self.tokens[self.position]).text in ("+", "-"):
            self.position += 1
            total = Operation(token.text, (total, self._product()))
        return total

    def _product(self) -> Expression:
        above, below = self._factor(), None
        while True:
            token = self.tokens[self.position]
            explicit = token.text in ("*", "/")
            if not explicit and token.kind not in _STARTS_FACTOR:
                return Operation("/", (above, below)) if below else above
            self.position += explicit
            factor = self._factor()
            if below and token.text != "/":
                self.is_ambiguous = True
                if self._stays_below(explicit, token.spaced):
                    below = Operation("*", (below, factor))
                    continue
            if below:
                above, below = Operation("/", (above, below)), None
            if token.text == "/":
                below = factor
            else:
                above = Operation("*", (above, factor))

    def _stays_below(self, explicit: bool, spaced: bool) -> bool:
        if self.reach == "unspaced":
            return not explicit and not spaced
        return self.reach == "all" or (self.reach == "juxtaposed" and not explicit)

    def _factor(self) -> Expression:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise UnreadableError
        token = self.tokens[self.position]
        if token.text in ("-", "+"):
            self.position += 1
            factor = self._factor()
            factor = Operation("negate", (factor,)) if token.text == "-" else factor
        else:
            factor = self._atom()
            if self.tokens[self.position].text == "^":
                self.position += 1
                factor = Operation("^", (factor, self._exponent()))
            factor = self._with_unit(factor)
        self.depth -= 1
        return factor

    def _exponent(self) -> Expression:
        texts = [token.text for token in self.tokens[self.position : self.position + 3]]
        if texts[:2] == ["1", "/"] and texts[2] in ("2", "3", "4"):
            self.position += 3
            return Operation("/", (Number(1), Number(float(texts[2]))))
        # A unit or a power of ten after an exponent belongs to the whole power.
        start = self.position + (texts[0] == "-")
        token = self.tokens[start]
        if token.kind == "number" and self.tokens[start + 1].text != "^":
            sign, self.position = -1 if texts[0] == "-" else 1, start + 1
            return Number(sign * token.value)
        return self._factor()

    def _with_unit(self, factor: Expression) -> Expression:
        token = self.tokens[self.position]
        if token.kind != "unit":
            return factor
        self.position += 1
        unit = NO_UNIT if self.literal else unit_readings(token.text)[0][1]
        if isinstance(factor, Number):
            return Number(factor.value, unit)
        return Operation("*", (factor, Number(1, unit)))

    def _atom(self) -> Expression:
        token = self.tokens[self.position]
        if token is NOTHING:
            raise UnreadableError
        self.position += 1
        if token.kind == "number":
            # 1/2 × 10³ aside, a power of ten belongs to its number: 5/2 × 10⁵ is 5/200000.
            if scale := _power_of_ten(self.tokens, self.position):
                self.position = scale[1]
                return Number(token.value * scale[0])
            return PI if token.text == "π" else Number(token.value)
        if token.kind == "symbol":
            return Symbol(token.text)
        if token.kind == "open":
            return self._bracketed(1)[0]
        if token.kind == "function":
            return self._call(token.text)
        raise UnreadableError

    def _bracketed(self, most: int) -> list[Expression]:
        items = [self._sum()]
        while len(items) < most and self.tokens[self.position].text == ",":
            self.position += 1
            items.append(self._sum())
        closing = self.tokens[self.position]
        # A bracket left open at the end is forgiven.
        if closing.kind != "close" and closing is not NOTHING:
            raise UnreadableError
        self.position += closing is not NOTHING
        return items

    def _call(self, name: str) -> Expression:
        start = self.position
        if self.tokens[start].kind == "open":
            self.position += 1
            arguments = self._bracketed(8 if name in VARIADIC else 1)
        else:
            arguments = [self._factor()]
        inside = self.tokens[start : self.position]
        if name in TRIGONOMETRIC and all(
            token.kind not in ("symbol", "unit", "function") and token.text != "π"
            for token in inside
        ):
            self.is_ambiguous = True
            if not self.literal:
                arguments = [Operation("*", (arguments[0], _DEGREE))]
        return Operation(name, tuple(arguments))
