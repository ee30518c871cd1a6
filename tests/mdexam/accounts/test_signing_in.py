import pytest

from mdexam import demo
from mdexam.accounts.models import User
from mdexam.accounts.services import owner_link

pytestmark = pytest.mark.usefixtures("web")
PASSWORD = "torque and twist"


def sign_up(client, path, username):
    fields = {"name": "A Name", "username": username, "password1": PASSWORD, "password2": PASSWORD}
    return client.post(path, fields)


def sign_in(client, username, password=PASSWORD):
    return client.post("/sign-in/", {"username": username, "password": password}).status_code


@pytest.fixture
def owner():
    return User.objects.create_superuser("owner", password=PASSWORD)


def test_only_the_printed_link_creates_the_owner_and_only_once(client):
    assert "no owner yet" in client.get("/", follow=True).text
    assert sign_up(client, "/sign-up/", "stranger").url == "/sign-in/"
    assert sign_up(client, "/setup/a-guess/", "stranger").status_code == 404
    link = owner_link()
    assert sign_up(client, link, "first").url == "/"
    assert sign_up(client, link, "second").status_code == 404
    assert list(User.objects.values_list("username", "is_superuser")) == [("first", True)]


def test_a_new_account_has_no_powers_and_its_name_ignores_case(client, owner):
    sign_up(client, "/sign-up/", "ME-042")
    user = User.objects.get(username="me-042")
    assert not user.creates_courses
    assert user.password.startswith("argon2$argon2id$v=19$m=19456,t=2,p=1$")
    assert "already exists" in sign_up(client, "/sign-up/", "Me-042").text
    assert "with no spaces" in sign_up(client, "/sign-up/", "Me 042").text
    assert sign_in(client, "Me-042") == 302


@pytest.mark.parametrize("asked", ["", "/", "/account/", "https://elsewhere.example/"])
def test_signing_in_leads_straight_to_the_page_asked_for_or_else_the_course(client, student, asked):
    student.user.set_password(PASSWORD)
    student.user.save()
    sent = {"username": "student", "password": PASSWORD, "next": asked}
    address = client.post("/sign-in/", sent).url
    assert address == (asked if asked == "/account/" else client.get("/").url)
    assert client.get(address).status_code == 200


def test_wrong_passwords_lock_one_name_and_not_the_hall(client, owner):
    User.objects.create_user("neighbour", password=PASSWORD)
    for spelling in ("owner", "OWNER") * 5:
        sign_in(client, spelling, "wrong")
    assert sign_in(client, "owner") == 429
    assert sign_in(client, "neighbour") == 302


def test_the_owner_decides_who_creates_courses(client, owner, student):
    allow = f"/site/people/{student.user_id}/"
    assert student.client.post("/courses/", {"name": "Mine"}).status_code == 403
    assert student.client.post(allow, {"allow": ""}).status_code == 403
    sign_in(client, "owner")
    client.post(allow, {"allow": ""})
    student.client.post("/courses/", {"name": "Mine"})
    assert student.user.memberships.get(course__name="Mine").role == "instructor"


@pytest.mark.parametrize(
    ("is_demo", "request_has", "status"),
    [
        (True, {}, 302),
        (False, {}, 404),
        (True, {"REMOTE_ADDR": "192.0.2.7"}, 404),
        (True, {"HTTP_X_FORWARDED_FOR": "192.0.2.7"}, 404),
        (True, {"HTTP_HOST": "testserver"}, 404),
    ],
)
def test_demo_sign_in_is_for_this_machine_only(client, settings, is_demo, request_has, status):
    demo.open_demo()
    settings.DEMO = is_demo
    meta = {"HTTP_HOST": "localhost"} | request_has
    assert client.post("/sign-in/demo/student/", **meta).status_code == status


def test_demo_accounts_have_no_password_and_close_with_the_demo(client, settings):
    settings.DEMO = True
    demo.open_demo()
    demo.open_demo()
    assert [user.has_usable_password() for user in User.objects.all()] == [False] * 3
    client.post("/sign-in/demo/student/", HTTP_HOST="localhost")
    assert client.get("/account/").status_code == 200
    demo.close_demo()
    assert client.get("/account/").status_code == 302


@pytest.mark.parametrize(
    ("wanted", "reached"), [("/join/AB/", "/join/AB/"), ("//example.org/", "/"), ("word", "/")]
)
def test_signing_up_goes_on_only_within_the_site(client, owner, wanted, reached):
    assert sign_up(client, f"/sign-up/?next={wanted}", "new").url == reached
