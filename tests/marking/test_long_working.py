"""What keeps a long script's cost in proportion must find the same as a plain search would."""

from hypothesis import given, settings
from hypothesis import strategies as st

from marking.steps.carrying import Held
from marking.working.claims import Claim
from marking.working.expected import Expected

_CLAIM = Claim(7, [1], "", [], [], None)
_VALUES = st.integers(-120, 120).map(lambda n: n / 8)
_TAGS = st.frozensets(st.sampled_from(["T", "T#7", "T#17", "d#3"]), max_size=2)


@settings(derandomize=True, deadline=None)
@given(
    expected=st.lists(st.builds(Held, _VALUES, _TAGS, st.just(True)), max_size=40),
    values=st.lists(_VALUES | st.sampled_from([float("nan"), float("inf")]), max_size=4),
    reach=st.sampled_from([0.006, 0.06, 0.5, 3]),
)
def test_the_index_finds_every_near_value_in_order_but_the_claims_own(expected, values, reach):
    assert Expected(expected).near(_CLAIM, values, reach) == [
        held
        for held in expected
        if "T#7" not in held.slips
        and any(abs(held.value - value) <= reach * abs(held.value) for value in values)
    ]
