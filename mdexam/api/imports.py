"""Endpoints that review and publish an imported paper, and fetch a course's images."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers as s
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from mdexam.accounts.models import User
from mdexam.api.listing import Listing, checked
from mdexam.api.protocol import Paging
from mdexam.api.serializers import row_id
from mdexam.api.variants import Shape
from mdexam.bank import access, review
from mdexam.bank.models import Draft, Image


class DraftSerializer(s.ModelSerializer[Draft]):
    read = s.SerializerMethodField(help_text="As `mdexam parse --json` prints a question.")

    class Meta:
        model = Draft
        fields = [
            *("id", "paper", "state", "is_doubtful", "fault", "read", "problem"),
            *("duplicate_of", "question"),
        ]

    def get_read(self, draft: Draft) -> dict[str, Any]:
        return draft.read.to_json()


class DraftFilter(Paging):
    paper = row_id(required=False)


class DecisionSerializer(Shape):
    decision = s.ChoiceField(list(review.DECISIONS))


class PublishSerializer(Shape):
    paper = row_id()
    accept = s.ChoiceField(
        ["none", "clean", "all"],
        default="none",
        help_text="What to accept first: those with no warning, or all that have no fault.",
    )
    exams_only = s.BooleanField(default=False, help_text="Keep them from students' practice.")


class PublishedSerializer(Shape):
    published = s.IntegerField()
    held_back = s.IntegerField(help_text="Duplicates, or faulty.")


@extend_schema_view(list=extend_schema(parameters=[DraftFilter]))
class Drafts(Listing[Draft]):
    """The questions read from your papers. Students see one only once it is published."""

    queryset = Draft.objects.none()
    serializer_class = DraftSerializer
    filters = DraftFilter

    def get_queryset(self) -> QuerySet[Draft]:
        drafts = Draft.objects.filter(paper__in=access.papers_of(self.user))
        return drafts.filter(**self.chosen).order_by("paper", "position")

    @extend_schema(request=DecisionSerializer)
    @action(["post"], detail=True)
    def decide(self, request: Request, pk: str) -> Response:
        """Accept a draft, drop it, or send it back for review."""
        _, draft = access.access_draft(self.user, int(pk))
        state = review.DECISIONS[checked(DecisionSerializer, request.data)["decision"]]
        review.decide(draft, state)
        return Response(DraftSerializer(draft).data)

    @extend_schema(request=PublishSerializer, responses=PublishedSerializer)
    @action(["post"], detail=False)
    def publish(self, request: Request) -> Response:
        """Publish a paper's accepted drafts."""
        sent = checked(PublishSerializer, request.data)
        _, paper = access.access_paper(self.user, sent["paper"])
        if sent["accept"] != "none":
            review.accept_all(paper, doubtful_too=sent["accept"] == "all")
        published, held_back = review.publish_accepted(paper, exams_only=sent["exams_only"])
        return Response({"published": published, "held_back": held_back})


class Images(GenericViewSet[Image]):
    """The PNG that a question's Markdown shows as `![words](image:DIGEST)`."""

    queryset = Image.objects.none()
    lookup_field = "digest"
    lookup_value_regex = "[0-9a-f]{64}"

    @extend_schema(responses={(200, "image/png"): OpenApiTypes.BINARY})
    def retrieve(self, request: Request, digest: str) -> HttpResponse:
        assert isinstance(request.user, User)
        png = access.access_image(request.user, digest).png
        return HttpResponse(bytes(png), content_type="image/png")
