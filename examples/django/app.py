"""The example page from Django templates: `npm run example django`."""

import json
import os
from pathlib import Path

from django import template
from django.conf import settings
from django.core.management import execute_from_command_line
from django.core.serializers.json import DjangoJSONEncoder
from django.shortcuts import render
from django.urls import path
from django.views.static import serve

HERE = Path(__file__).resolve().parent
SHARED = HERE.parent / "shared"

register = template.Library()


@register.filter(name="json")
def to_json(value):
    """JSON with no "<" in it, so that it cannot end a script. Autoescaping makes it fit an attribute."""
    return json.dumps(value, cls=DjangoJSONEncoder).replace("<", "\\u003c")


def page(request):
    return render(request, "page.html", json.loads((SHARED / "product.json").read_bytes()))


urlpatterns = [path("", page), path("<path:path>", serve, {"document_root": SHARED})]

settings.configure(
    DEBUG=True,
    SECRET_KEY=os.urandom(32).hex(),
    ROOT_URLCONF=__name__,
    # Numbers follow the visitor's language, as on many real sites.
    MIDDLEWARE=["django.middleware.locale.LocaleMiddleware"],
    USE_L10N=True,
    USE_THOUSAND_SEPARATOR=True,
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "DIRS": [HERE],
            "OPTIONS": {"builtins": [__name__]},
        }
    ],
)

if __name__ == "__main__":
    execute_from_command_line([__file__, "runserver", "--noreload", os.environ.get("PORT", "8000")])
