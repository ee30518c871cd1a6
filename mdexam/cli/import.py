"""`mdexam import`"""

import json
from argparse import Namespace
from collections import Counter

from mdexam.cli.errors import CommandError
from mdexam.cli.parse import paper_bytes
from mdexam.cli.site import course_named
from mdexam.refusal import RefusedError


def run(arguments: Namespace) -> int:
    if arguments.exams_only and not arguments.publish:
        raise CommandError("--exams-only needs --publish or --publish-all.")
    data = paper_bytes(arguments.file)
    course = course_named(arguments.course)
    from django.urls import reverse

    from mdexam.bank import review
    from mdexam.bank.models import DraftState
    from mdexam.bank.tasks import import_paper
    from mdexam.bank.uploads import keep_paper
    from mdexam.courses.models import Membership, Role

    member = Membership.objects.filter(course=course, role=Role.INSTRUCTOR).order_by("id").first()
    if member is None:
        raise CommandError(f"{course} has no instructor to import for.")
    try:
        paper, is_new = keep_paper(member, arguments.file.name, data)
    except RefusedError as refusal:
        raise CommandError(f"{arguments.file}: {refusal}") from None
    import_paper(paper.pk)
    paper.refresh_from_db()
    if paper.error:
        raise CommandError(f"{arguments.file}: {paper.error}")
    if arguments.publish:
        review.accept_all(paper, doubtful_too=arguments.publish == "all")
        review.publish_accepted(paper, exams_only=arguments.exams_only)
    drafts = list(paper.drafts.all())
    states = Counter(draft.state for draft in drafts)
    warnings = [notice["message"] for notice in paper.notices]
    for draft in drafts:
        messages = [draft.fault, *(notice.message for notice in draft.read.warnings)]
        messages.append("The course already has it." if draft.duplicate_of_id else "")
        warnings += [f"{draft}: {message}" for message in messages if message]
    if arguments.json:
        facts = {"paper": paper.pk, "title": paper.title, "is_new": is_new, "warnings": warnings}
        print(json.dumps(facts | {state: states[state] for state in DraftState.values}))
        return 0
    print(paper.title if is_new else f"{paper.title} (this file was imported before)")
    print("".join(f"check {warning}\n" for warning in warnings), end="")
    print(", ".join(f"{states[state]} {label.lower()}" for state, label in DraftState.choices))
    print(f"Review it on the site at {reverse('paper', args=[paper.pk])}")
    return 0
