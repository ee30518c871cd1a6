"""One student's browser: a kept-alive connection, cookies, and a cache that starts empty."""

import gzip
import html
import math
import re
import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from urllib.parse import urlencode, urljoin

import aiohttp

from benchmarks.hall.sites import Hall

# When the exam page's own script gives up on a save.
_PATIENCE = aiohttp.ClientTimeout(total=15)
_MOST_REDIRECTS = 3
_LINKED = re.compile(r'(?:href|src)="(/static/[^"]+)"')
_IMPORTED = re.compile(r'^import [^"]*"([^"]+)"|url\("(/[^"]+)"\)', re.M)
_INPUT = re.compile(r"<(?:input|textarea) [^>]*>")
_ATTRIBUTE = re.compile(r' ([\w-]+)(?:="([^"]*)")?')


class FailedError(Exception):
    pass


@dataclass
class Tally:
    """What all the browsers saw."""

    opening: float = field(default_factory=time.monotonic)
    # By kind of request: when each was sent, and the seconds that it took.
    requests: dict[str, list[tuple[float, float]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    errors: Counter[str] = field(default_factory=Counter)
    # What each style sheet or script loads in turn. It is the same for all, so is read once.
    imports: dict[str, list[str]] = field(default_factory=dict)

    def elapsed(self) -> float:
        return time.monotonic() - self.opening

    def seconds(self, *kinds: str, since: float = 0, until: float = math.inf) -> list[float]:
        timed = (request for kind in kinds for request in self.requests[kind])
        return [seconds for sent, seconds in timed if since <= sent < until]


@dataclass(frozen=True)
class Form:
    attributes: dict[str, str]
    fields: dict[str, str]


def form_in(page: str, marker: str) -> Form:
    """The form whose opening tag holds `marker`, with what it would send if left blank."""
    if (at := page.find(marker)) < 0:
        raise FailedError("a page lacked the form that was expected")
    opening, _, body = page[page.rfind("<form", 0, at) : page.find("</form>", at)].partition(">")
    fields = {}
    for tag in (dict(_ATTRIBUTE.findall(text)) for text in _INPUT.findall(body)):
        is_unticked = tag.get("type") in ("radio", "checkbox") and "checked" not in tag
        if "name" in tag and not (is_unticked or tag.get("type") == "file" or "form" in tag):
            fields[tag["name"]] = html.unescape(tag.get("value", ""))
    return Form(dict(_ATTRIBUTE.findall(opening)), fields)


class Browser:
    def __init__(self, hall: Hall, tally: Tally) -> None:
        self._url, self._tally = hall.url, tally
        self._cached: dict[str, tuple[float, str]] = {}
        # A real jar would take much of this program's time, on the cores that it is measuring.
        self._cookies: dict[str, str] = {}
        self.session = aiohttp.ClientSession(
            connector=aiohttp.TCPConnector(ssl=hall.tls or True, limit=1, keepalive_timeout=300),
            cookie_jar=aiohttp.DummyCookieJar(),
            headers={"Accept-Encoding": "gzip", "Origin": hall.url},
            timeout=_PATIENCE,
            auto_decompress=False,
        )

    async def fetch(self, kind: str, path: str, form: str | None = None) -> str:
        """A GET, or a POST of an encoded form. The time that is noted includes any redirects."""
        if form is None:
            return _text(*await self._request(kind, path, {}))
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        return _text(*await self._request(kind, path, headers, form.encode()))

    async def visit(self, kind: str, path: str, fields: dict[str, str] | None = None) -> str:
        page = await self.fetch(kind, path, None if fields is None else urlencode(fields))
        wanted = _LINKED.findall(page, 0, page.find("<main"))
        for asset in wanted:
            await self._load(asset)
            wanted += [more for more in self._tally.imports[asset] if more not in wanted]
        return page

    async def _load(self, path: str) -> None:
        fresh_until, tag = self._cached.get(path, (0, ""))
        if time.monotonic() < fresh_until:
            return
        headers = {"If-None-Match": tag} if tag else {}
        response, body = await self._request("file", path, headers)
        age = re.search(r"max-age=(\d+)", response.headers.get("Cache-Control", ""))
        fresh_until = time.monotonic() + (int(age[1]) if age else 0)
        self._cached[path] = (fresh_until, response.headers.get("ETag", tag))
        if path not in self._tally.imports:
            source = _text(response, body) if path.endswith((".css", ".js")) else ""
            self._tally.imports[path] = [
                urljoin(path, a or b) for a, b in _IMPORTED.findall(source)
            ]

    async def _request(
        self, kind: str, path: str, headers: dict[str, str], data: bytes | None = None
    ) -> tuple[aiohttp.ClientResponse, bytes]:
        sent = self._tally.elapsed()
        try:
            response, body = await self._send(path, headers, data)
            for _ in range(_MOST_REDIRECTS):
                if response.status == 302:
                    response, body = await self._send(response.headers["Location"], {}, None)
        except (aiohttp.ClientError, TimeoutError) as error:
            raise FailedError(f"{kind}: {type(error).__name__}") from error
        finally:
            self._tally.requests[kind].append((sent, self._tally.elapsed() - sent))
        if response.status not in (200, 304):
            raise FailedError(f"{kind}: status {response.status}")
        return response, body

    async def _send(
        self, path: str, headers: dict[str, str], data: bytes | None
    ) -> tuple[aiohttp.ClientResponse, bytes]:
        async with self.session.request(
            "GET" if data is None else "POST",
            self._url + path,
            headers=headers | {"Cookie": "; ".join(self._cookies.values())},
            data=data,
            allow_redirects=False,
        ) as response:
            for cookie in response.headers.getall("Set-Cookie", ()):
                self._cookies[cookie.partition("=")[0]] = cookie.partition(";")[0]
            return response, await response.read()


def _text(response: aiohttp.ClientResponse, body: bytes) -> str:
    is_packed = response.headers.get("Content-Encoding") == "gzip"
    return (gzip.decompress(body) if is_packed else body).decode()
