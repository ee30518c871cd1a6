"""Keep an uploaded paper and ask for it to be read."""

import hashlib
from pathlib import PurePath
from typing import Any

from django.core.files.base import ContentFile
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone

from mdexam import papers
from mdexam.bank.models import ImportStatus, Paper
from mdexam.bank.tasks import import_paper
from mdexam.celery import enqueue
from mdexam.courses.models import Course, Membership
from mdexam.refusal import RefusedError


def upload_paper(member: Membership, upload: UploadedFile[Any]) -> tuple[Paper, bool]:
    """The paper, and whether it will be read now. A file seen before is read only if it failed."""
    data = upload.read(papers.MAX_PAPER_BYTES + 1)
    paper, is_new = keep_paper(member, upload.name or "paper", data)
    if is_new:
        enqueue(import_paper, paper.pk)
    return paper, is_new


@transaction.atomic
def keep_paper(member: Membership, name: str, data: bytes) -> tuple[Paper, bool]:
    """The paper, and whether it is yet to be read."""
    if len(data) > papers.MAX_PAPER_BYTES:
        raise RefusedError(f"A paper may be at most {papers.MAX_PAPER_BYTES // 1024**2} MB.")
    # The lock makes a double click wait for the first upload, and then find it.
    course = Course.objects.select_for_update().get(pk=member.course_id)
    digest = hashlib.sha256(data).hexdigest()
    paper = course.papers.filter(digest=digest).first()
    if paper is None:
        paper = Paper(course=course, uploaded_by=member.user, digest=digest, file_name=name)
        paper.title = (PurePath(name).stem.replace("_", " ").strip() or name)[:200]
        paper.file.save(digest, ContentFile(data), save=False)
    elif paper.status != ImportStatus.FAILED:
        return paper, False
    paper.status, paper.progress, paper.runs, paper.error = ImportStatus.QUEUED, 0, 0, ""
    paper.queued_at = timezone.now()
    paper.save()
    return paper, True
