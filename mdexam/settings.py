"""Django's settings. What an operator may change comes from the environment."""

from datetime import timedelta
from typing import Any

import django_stubs_ext
import environ
from django.core.exceptions import ImproperlyConfigured

from mdexam.home import home_folder, secret_key
from mdexam.resources import STATIC_DIR, TEMPLATES_DIR

django_stubs_ext.monkeypatch()
env = environ.Env()

HOME = home_folder()
SECRET_KEY: str = env.str("MDEXAM_SECRET_KEY", "") or secret_key(HOME)
DEBUG = False
# Set by `mdexam serve --demo`.
DEMO: bool = env.bool("MDEXAM_DEMO", False)
EMBEDDED_WORKER: bool = env.bool("MDEXAM_EMBEDDED_WORKER", True)
THREADS: int = env.int("MDEXAM_THREADS", 8)
if not 1 <= THREADS <= 64:
    raise ImproperlyConfigured("MDEXAM_THREADS must be from 1 to 64")
ALLOWED_HOSTS: list[str] = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *env.list("MDEXAM_HOSTS", default=[]),
]

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "mdexam.typesetting",
    "mdexam.accounts",
    "mdexam.courses",
    "mdexam.bank",
    "mdexam.attempts",
    "mdexam.practice",
    "mdexam.exams",
    "mdexam.authoring",
    "mdexam.insight",
]
MIDDLEWARE = [
    "mdexam.health.answer_liveness",
    "mdexam.logs.log_requests",
    "mdexam.middleware.see_past_proxy",
    "django.middleware.security.SecurityMiddleware",
    "mdexam.middleware.remember_static_files",
    "django.middleware.gzip.GZipMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "mdexam.middleware.keep_private",
    "mdexam.middleware.refuse_bad_requests",
    "mdexam.outage.explain_outage",
    "mdexam.middleware.keep_api_errors_json",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "mdexam.urls"
WSGI_APPLICATION = "mdexam.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [TEMPLATES_DIR],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["mdexam.typesetting.templatetags.typeset"],
        },
    }
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"
LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE: str = env.str("MDEXAM_TIME_ZONE", "UTC")

# Data

DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
DATABASES: dict[str, dict[str, Any]]
if _url := env.str("DATABASE_URL", ""):
    if not _url.startswith(("postgres", "sqlite")):
        raise ImproperlyConfigured("DATABASE_URL must look like postgres://user:password@host/name")
    DATABASES = {"default": env.db("DATABASE_URL")}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": HOME / "db.sqlite3"}}
DATABASES["default"] |= {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
    }
else:
    DATABASES["default"]["ENGINE"] = "mdexam.postgres"
    # Planning a short query costs more than running it, so one that recurs is prepared.
    _usual = {"connect_timeout": 5, "server_side_binding": True, "prepare_threshold": 2}
    DATABASES["default"]["OPTIONS"] = _usual | DATABASES["default"].get("OPTIONS", {})
# Uploads have no URL of their own: a view checks who is asking.
MEDIA_ROOT = HOME / "uploads"
FILE_UPLOAD_PERMISSIONS = 0o600
DATA_UPLOAD_MAX_MEMORY_SIZE = 2 * 1024 * 1024

LOAD_BUILT_IN_BANK: bool = True

STATIC_URL = "/static/"
STATICFILES_DIRS = [STATIC_DIR]
WHITENOISE_USE_FINDERS = True

# Jobs

REDIS_URL: str = env.str("REDIS_URL", "")
SWEEP_SECONDS: float = env.float("MDEXAM_SWEEP_SECONDS", 4)
MARKING_SECONDS: float = env.float("MDEXAM_MARKING_SECONDS", 15)
if not (SWEEP_SECONDS > 0 and MARKING_SECONDS > 0):
    raise ImproperlyConfigured("MDEXAM_SWEEP_SECONDS and MDEXAM_MARKING_SECONDS must be above 0")
if REDIS_URL:
    CACHES = {"default": {"BACKEND": "mdexam.counters.SharedCounters", "LOCATION": REDIS_URL}}
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
CELERY_BROKER_TRANSPORT_OPTIONS = (
    {"socket_connect_timeout": 1, "socket_timeout": 2, "max_retries": 0}
    if REDIS_URL
    else {"polling_interval": 0.05}
)
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_DEFAULT_QUEUE = "marking"
CELERY_TASK_QUEUES: dict[str, dict[str, str]] = {
    name: {"routing_key": name} for name in ("marking", "imports")
}
# Only what a student is waiting for goes to "marking". Any other job may be slow.
CELERY_TASK_ROUTES = {
    "mdexam.attempts.tasks.mark_attempt": {"queue": "marking"},
    "mdexam.exams.tasks.mark_script": {"queue": "marking"},
    "mdexam.worker.sweep": {"queue": "marking"},
    "mdexam.*": {"queue": "imports"},
}
CELERY_TASK_ANNOTATIONS = {
    "mdexam.attempts.tasks.remark_attempt": {"seconds_allowed": MARKING_SECONDS}
}
# Or Celery would open a new database connection for every task.
CELERY_DB_REUSE_MAX = 1000
# The container's health check looks at when beat last wrote its schedule.
CELERY_BEAT_SYNC_EVERY = 1
CELERY_IMPORTS = ["mdexam.worker", "mdexam.attempts.advice"]
CELERY_BEAT_SCHEDULE = {"sweep": {"task": "mdexam.worker.sweep", "schedule": SWEEP_SECONDS}}

# Signing in

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "mdexam.accounts.sessions.Backend",
]
SESSION_ENGINE = "mdexam.accounts.sessions"
PASSWORD_HASHERS = ["mdexam.accounts.hashers.HallArgon2Hasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "sign-in"
# A whole hall shares one address, so a lock is on one name at one address.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_HANDLER = "mdexam.accounts.lockout.Handler"
AXES_FAILURE_LIMIT = 10
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"

# E-mail, which only resets passwords

SITE_URL: str = env.str("MDEXAM_URL", "").rstrip("/")
SENDS_EMAIL = bool(env.str("MDEXAM_EMAIL_URL", ""))
if SITE_URL and not SITE_URL.startswith(("http://", "https://")):
    raise ImproperlyConfigured("MDEXAM_URL must look like https://exams.example.edu")
if SENDS_EMAIL:
    _mail = env.email_url("MDEXAM_EMAIL_URL")
    DEFAULT_FROM_EMAIL: str = env.str("MDEXAM_EMAIL_FROM", "")
    if not (SITE_URL and DEFAULT_FROM_EMAIL):
        raise ImproperlyConfigured("MDEXAM_EMAIL_URL needs MDEXAM_URL and MDEXAM_EMAIL_FROM too")
    vars().update({name: value for name, value in _mail.items() if value})
EMAIL_TIMEOUT = 10
PASSWORD_RESET_TIMEOUT = 2 * 3600

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}
if env.bool("MDEXAM_HTTPS", False):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 30 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# API

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "mdexam.api.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["mdexam.api.protocol.BoundedJSONParser"],
    "DEFAULT_PAGINATION_CLASS": "mdexam.api.protocol.Pages",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "DEFAULT_THROTTLE_CLASSES": ["rest_framework.throttling.UserRateThrottle"],
    "DEFAULT_THROTTLE_RATES": {"user": "1200/minute"},
    # `see_past_proxy` has found the address already.
    "NUM_PROXIES": 0,
    # The OpenAPI file describes the endpoints, so OPTIONS need not.
    "DEFAULT_METADATA_CLASS": None,
    "EXCEPTION_HANDLER": "mdexam.api.errors.handle",
    "COERCE_DECIMAL_TO_STRING": False,
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "mdexam API",
    "DESCRIPTION": "List questions, start an attempt, submit an answer and read its marks.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "POSTPROCESSING_HOOKS": [
        "drf_spectacular.hooks.postprocess_schema_enums",
        "mdexam.api.description.add_refusals",
    ],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "ENUM_NAME_OVERRIDES": {
        "AttemptStatus": "mdexam.attempts.models.Status",
        "PaperStatus": "mdexam.bank.models.ImportStatus",
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {
            "class": "mdexam.logs.Discreet",
            "format": "%(asctime)s %(levelname)s %(name)s: %(message)s",
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": env.str("MDEXAM_LOG_LEVEL", "WARNING").upper()},
    "loggers": {
        "django.request": {"level": "ERROR"},
        # It would print what was typed as a username, which is sometimes a password.
        "axes": {"level": "ERROR"},
        "fontTools": {"level": "ERROR"},
    },
}
