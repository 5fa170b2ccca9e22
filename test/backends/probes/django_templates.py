"""Prints what Django templates make of each kind of value."""

import django
from django.conf import settings
from django.template import Context, Engine
from django.utils import translation

settings.configure(USE_L10N=True, USE_THOUSAND_SEPARATOR=True)
django.setup()

PAGE = """{% load l10n %}
<x-probe id="true" flag="{{ yes }}"></x-probe>
<x-probe id="false" flag="{{ no }}"></x-probe>
<x-probe id="nothing as a boolean" flag="{{ nothing }}"></x-probe>
<x-probe id="nothing as a number" amount="{{ nothing }}"></x-probe>
<x-probe id="nothing as text" text="{{ nothing }}"></x-probe>
<x-probe id="unknown name" flag="{{ unknown }}"></x-probe>
<x-probe id="localised fraction" amount="{{ fraction }}"></x-probe>
<x-probe id="localised thousands" amount="{{ whole }}"></x-probe>
<x-probe id="unlocalize" amount="{{ fraction|unlocalize }}"></x-probe>
<x-probe id="map" json="{{ map }}"></x-probe>
"""

values = {"yes": True, "no": False, "nothing": None, "fraction": 1249.5, "whole": 12000, "map": {"a": 1}}
engine = Engine(libraries={"l10n": "django.templatetags.l10n"})
with translation.override("de"):
    print(engine.from_string(PAGE).render(Context(values)))
