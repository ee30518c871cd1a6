"""The reasons for a mark, worded for whoever reads them."""

from django import template

from mdexam.attempts.models import Mark
from mdexam.attempts.retelling import retold

register = template.Library()


@register.filter
def told(message: str, is_own: bool) -> str:
    """A sentence of the marker's. `is_own` says whether its reader wrote the answer."""
    return message if is_own else retold(message)


@register.filter
def comment(mark: Mark | None, is_own: bool) -> str:
    """A person's words are never retold."""
    return told(mark.comment, is_own or mark.is_by_person) if mark else ""
