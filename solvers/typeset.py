"""Write a formula's tree as LaTeX or as plain text, in the order that its author chose."""

import re
from collections.abc import Mapping

from solvers.expressions import PI, Equation, Expression, Number, Operation, Symbol
from solvers.quantities import figures, needs_exponent, with_unit
from solvers.symbols import latex_symbol, plain_symbol
from solvers.tables import look_up

_SUM, _PRODUCT, _POWER, _ATOM = range(1, 5)
_LEVELS = {"+": _SUM, "-": _SUM, "negate": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_SIGNS = {"+": "+", "-": "−", "<": "<", ">": ">", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def _level(expression: Expression) -> int:
    if isinstance(expression, Operation):
        return _LEVELS.get(expression.name, _ATOM)
    if isinstance(expression, Number):
        if expression.value < 0:
            return _SUM
        if expression.unit.label or needs_exponent(expression.value):
            return _PRODUCT
    return _ATOM


class Plain:
    """Text that a student could have typed."""

    pi = "π"
    significant = 5

    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.symbols = symbols

    def write(self, item: Expression | Equation) -> str:
        if isinstance(item, Equation):
            return f"{self.write(item.left)} = {self.write(item.right)}"
        if isinstance(item, Number):
            return (
                self.pi
                if item == PI
                else self.value(figures(item.value, self.significant), item.unit.label)
            )
        if isinstance(item, Symbol):
            return self.symbol(self.symbols[item.name])
        name, operands = item.name, item.operands
        if name == "and":
            return self.listed([self.write(operand) for operand in operands])
        if name in _SIGNS:
            right = self.grouped(operands[1], _PRODUCT if name in "+-" else _SUM)
            return f"{self.write(operands[0])} {self.sign(name)} {right}"
        if name == "negate":
            return self.sign("-") + self.grouped(operands[0], _PRODUCT)
        if "." in name:
            table = self.word(look_up(name).wanted.name)
            return table + self.bracketed(self.write(operands[0]))
        binary = {"*": self.product, "/": self.quotient, "^": self.power}.get(name)
        return binary(*operands) if binary else self.call(name, operands)

    def grouped(self, expression: Expression, least: int) -> str:
        text = self.write(expression)
        return text if _level(expression) >= least else self.bracketed(text)

    def bracketed(self, text: str) -> str:
        return f"({text})"

    def listed(self, texts: list[str]) -> str:
        return ", ".join(texts)

    def sign(self, name: str) -> str:
        return _SIGNS[name]

    def symbol(self, symbol: str) -> str:
        return plain_symbol(symbol)

    def word(self, text: str) -> str:
        return text

    def value(self, digits: str, label: str) -> str:
        return with_unit(digits, label)

    def product(self, left: Expression, right: Expression) -> str:
        return f"{self.grouped(left, _PRODUCT)} × {self.grouped(right, _PRODUCT)}"

    def quotient(self, above: Expression, below: Expression) -> str:
        return f"{self.grouped(above, _PRODUCT)}/{self.grouped(below, _POWER)}"

    def power(self, base: Expression, exponent: Expression) -> str:
        return f"{self.grouped(base, _ATOM)}^{self.grouped(exponent, _ATOM)}"

    def call(self, name: str, arguments: tuple[Expression, ...]) -> str:
        return f"{name}({', '.join(map(self.write, arguments))})"


class Latex(Plain):
    pi = r"\pi"

    def bracketed(self, text: str) -> str:
        return rf"\left({text}\right)" if r"\frac" in text else f"({text})"

    def listed(self, texts: list[str]) -> str:
        return r",\; ".join(texts)

    def sign(self, name: str) -> str:
        return {"<=": r"\le", ">=": r"\ge", "!=": r"\ne", "==": "="}.get(name, name)

    def symbol(self, symbol: str) -> str:
        return latex_symbol(symbol)

    def word(self, text: str) -> str:
        return r"\text{" + re.sub(r"[^\w ·/()°%⁻-]", "", text).replace("%", r"\%") + "}"

    def value(self, digits: str, label: str) -> str:
        mantissa, _, exponent = digits.partition("e")
        number = rf"{mantissa} \times 10^{{{exponent}}}" if exponent else mantissa
        gap = "" if label in ("°", "%") else r"\,"
        return number + gap + self.word(label) if label else number

    def product(self, left: Expression, right: Expression) -> str:
        first, second = self.grouped(left, _PRODUCT), self.grouped(right, _PRODUCT)
        # Symbols stand side by side; a number needs a sign before it, and π after a number.
        crossed = re.match(r"[\d.]|\\frac", second) or (
            second.startswith(r"\pi") and not re.fullmatch(r"\d+", first)
        )
        return rf"{first} \times {second}" if crossed else rf"{first}\,{second}"

    def quotient(self, above: Expression, below: Expression) -> str:
        return rf"\frac{{{self.write(above)}}}{{{self.write(below)}}}"

    def power(self, base: Expression, exponent: Expression) -> str:
        is_fraction = isinstance(exponent, Operation) and exponent.name == "/"
        if isinstance(exponent, Operation) and is_fraction and exponent.operands[0] == Number(1):
            return rf"\sqrt[{self.write(exponent.operands[1])}]{{{self.write(base)}}}"
        return f"{self.grouped(base, _ATOM)}^{{{self.write(exponent)}}}"

    def call(self, name: str, arguments: tuple[Expression, ...]) -> str:
        inner = self.listed([self.write(argument) for argument in arguments])
        special = {
            "sqrt": rf"\sqrt{{{inner}}}",
            "cbrt": rf"\sqrt[3]{{{inner}}}",
            "exp": f"e^{{{inner}}}",
            "abs": rf"\left|{inner}\right|",
            "ceil": rf"\left\lceil {inner}\right\rceil",
            "floor": rf"\left\lfloor {inner}\right\rfloor",
        }
        if name in ("asin", "acos", "atan"):
            return rf"\{name[1:]}^{{-1}}{self.bracketed(inner)}"
        return special.get(name) or rf"\mathrm{{{name}}}{self.bracketed(inner)}"
