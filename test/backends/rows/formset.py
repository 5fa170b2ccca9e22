"""A model formset in <sk-rows>, printed and saved by Django. FOLDER holds Skerry's files, and gets the database."""

import os

import django
from django.conf import settings

FOLDER = os.environ["FOLDER"]
settings.configure(
    DEBUG=True,
    SECRET_KEY=os.urandom(32).hex(),
    ROOT_URLCONF=__name__,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{FOLDER}/lines.sqlite3"}},
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates"}],
)
django.setup()

from django import forms
from django.core.management import call_command
from django.db import connection, models
from django.http import HttpResponse, JsonResponse
from django.template import Context, Template
from django.urls import path
from django.views.static import serve


class Line(models.Model):
    name = models.CharField(max_length=40)
    size = models.CharField(max_length=1, choices=[("s", "Small"), ("l", "Large")], default="s")
    scan = models.TextField(blank=True)

    class Meta:
        app_label = "lines"
        ordering = ["pk"]


class LineForm(forms.ModelForm):
    upload = forms.FileField(required=False)

    class Meta:
        model = Line
        fields = ["name", "size"]
        widgets = {"name": forms.TextInput({"required": True}), "size": forms.RadioSelect}

    def clean(self):
        if self.cleaned_data.get("upload"):
            self.instance.scan = self.cleaned_data["upload"].name


class DeletesOnlySaved(forms.BaseModelFormSet):
    """As `can_delete_extra=False`, with which Django 3.2 cannot print an `empty_form`."""

    def add_fields(self, form, index):
        super().add_fields(form, index)
        if index is None or index >= self.initial_form_count():
            del form.fields["DELETE"]


ROW = "<div data-row>{{ %s.as_p }}<button data-remove>Remove</button></div>"
PAGE = Template(f"""<!doctype html><script type="module" src="/skerry/elements/rows.js"></script>
<form method="post" enctype="multipart/form-data">{{{{ lines.management_form }}}}
  <sk-rows>
    {{% for line in lines %}}{ROW % "line"}{{% endfor %}}
    <template>{ROW % "lines.empty_form"}</template>
    <button data-add>Add</button>
  </sk-rows>
  <label><input type="checkbox" name="refuse">Refuse</label> <button>Save</button>
</form>""")


def page(request, deletes):
    """`deletes` says which rows have a DELETE field: "all", or only the "saved" ones."""
    if request.method == "GET":
        Line.objects.all().delete()
        Line.objects.bulk_create(Line(name=name) for name in ("Anchor", "Buoy"))
    base = forms.BaseModelFormSet if deletes == "all" else DeletesOnlySaved
    Lines = forms.modelformset_factory(Line, LineForm, formset=base, extra=0, can_delete=True)
    lines = Lines(request.POST or None, request.FILES or None, prefix="lines")
    if not lines.is_valid() or "refuse" in request.POST:
        return HttpResponse(PAGE.render(Context({"lines": lines})))
    lines.save()
    return JsonResponse(list(Line.objects.values("name", "size", "scan")), safe=False)


urlpatterns = [path("skerry/<path:path>", serve, {"document_root": FOLDER}), path("<deletes>/", page)]

with connection.schema_editor() as editor:
    editor.create_model(Line)
call_command("runserver", os.environ["PORT"], use_reloader=False)
