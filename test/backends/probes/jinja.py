"""Prints what Jinja makes of each kind of value."""

from jinja2 import Environment

PAGE = """
<x-probe id="true" flag="{{ true }}"></x-probe>
<x-probe id="false" flag="{{ false }}"></x-probe>
<x-probe id="nothing as a boolean" flag="{{ none }}"></x-probe>
<x-probe id="nothing as a number" amount="{{ none }}"></x-probe>
<x-probe id="nothing as text" text="{{ none }}"></x-probe>
<x-probe id="unknown name" flag="{{ unknown }}"></x-probe>
<x-probe id="small number" amount="{{ 0.00001 }}"></x-probe>
<x-probe id="map" json="{{ map }}"></x-probe>
<x-probe id="tojson in double quotes" json="{{ map|tojson }}"></x-probe>
<x-probe id="tojson in single quotes" json='{{ map|tojson }}'></x-probe>
<x-probe id="tojson with forceescape" json="{{ map|tojson|forceescape }}"></x-probe>
"""

print(Environment(autoescape=True).from_string(PAGE).render(map={"a": 1}))
