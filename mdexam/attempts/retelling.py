"""The marker speaks to the student. This retells its sentences for anybody else who reads them.

It is done as they are shown, since a stored mark never changes.
"""

import re

_RETOLD = {
    "You made this point.": "The answer makes this point.",
    "You said this of": "The answer says this of",
    "You have this the": "The answer has this the",
    "you have given": "this gives",
    "as if you": "as if the student",
    "answers like yours": "answers like this",
    "Your answer": "The answer",
    "your answer": "the answer",
    "Your": "The student’s",
    "your": "the student’s",
    "Check what you put into it, and the arithmetic.": "The slip is in its values or arithmetic.",
    "Say how they relate.": "",
    "An examiner will mark this answer.": "This answer is left to an examiner.",
}
# What stands in quotation marks is the student's own, and is passed over.
_PHRASE = re.compile(rf"“[^”]*”|\b(?:{'|'.join(map(re.escape, _RETOLD))})(?!\w)")


def retold(message: str) -> str:
    return _PHRASE.sub(lambda found: _RETOLD.get(found[0], found[0]), message).strip()
