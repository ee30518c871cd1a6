"""The symbols by which students refer to a problem's quantities."""

from collections import defaultdict

from marking.reading import Vocabulary, symbol_key
from solvers import dimensions
from solvers.problem import Named, Problem
from solvers.units import unit_readings

# Older textbooks write f for a stress and Mt for a torque.
_OLDER_SYMBOLS = {
    "τ": ("fs", "σs", "Ss"),
    "σt": ("ft", "St"),
    "σc": ("fc", "σcr", "fcr"),
    "σb": ("fb",),
    "σ": ("f", "fb", "ft"),
    "T": ("Mt",),
    "M": ("Mb",),
    "ω": ("w",),
    "μ": ("u",),
}


def symbols_of(quantity: Named) -> tuple[str, ...]:
    """The usual symbol first."""
    keys = [symbol_key(s) for s in (quantity.symbol, quantity.id, *quantity.other_symbols)]
    older = (other for key in keys for other in _OLDER_SYMBOLS.get(key, ()))
    return tuple(dict.fromkeys((*keys, *older)))


class Names:
    def __init__(self, problem: Problem) -> None:
        self.by_symbol: dict[str, list[str]] = defaultdict(list)
        self.by_lower_case: dict[str, list[str]] = defaultdict(list)
        for id_, quantity in problem.quantities.items():
            for key in symbols_of(quantity):
                self.by_symbol[key].append(id_)
                self.by_lower_case[key.lower()].append(id_)
        self.by_symbol, self.by_lower_case = dict(self.by_symbol), dict(self.by_lower_case)
        # A force or a length is what is left of a torque's or a stress's unit that was cut short.
        measured = {dimensions.FORCE, dimensions.LENGTH}
        measured |= {quantity.unit.dimension for quantity in problem.quantities.values()}
        self._unlikely_units = frozenset(
            key
            for key in self.by_symbol
            if len(key) == 1 and all(u.dimension not in measured for _, u in unit_readings(key))
        )

    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.by_symbol, self._unlikely_units)

    def meanings(self, symbol: str) -> list[str]:
        return self.by_symbol.get(symbol) or self.by_lower_case.get(symbol.lower(), [])
