"""Settings for a demonstration on loopback. It has no login, so it must not be served to a network."""

import os
from pathlib import Path

# The folder for the database and the uploads. Skerry is in its `vendor/`.
DATA = Path(os.environ["DATA"])

DEBUG = True
SECRET_KEY = os.urandom(32).hex()
ROOT_URLCONF = "office.urls"
INSTALLED_APPS = ["django.contrib.messages", "django.contrib.staticfiles", "office"]
MIDDLEWARE = [
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
]
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA / "office.sqlite3"}}
DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
MEDIA_ROOT = DATA / "uploads"
STATIC_URL = "/static/"
STATICFILES_DIRS = [
    DATA / "vendor",
    ("htmx", Path(__file__).parent.parent / "node_modules/htmx.org/dist"),
]
USE_TZ = True
