from django import forms

from .fields import ChosenOnlySelect, TagsField
from .models import Line, Order, Tag


class DateInput(forms.DateInput):
    input_type = "date"


class QuickEditForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ["reference", "status", "due"]
        widgets = {"due": DateInput(format="%Y-%m-%d")}


class OrderForm(forms.ModelForm):
    tags = TagsField(required=False)

    class Meta:
        model = Order
        fields = ["reference", "customer", "country", "city", "due", "document"]
        widgets = {
            "customer": ChosenOnlySelect,
            "city": ChosenOnlySelect,
            "due": DateInput(format="%Y-%m-%d"),
            "document": forms.FileInput,
        }

    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["tags"] = [tag.name for tag in self.instance.tags.all()]
        # A tag that was just typed needs an option too, or a form with errors would come back without it.
        names = {*Tag.objects.values_list("name", flat=True), *(self["tags"].value() or [])}
        self.fields["tags"].choices = [(name, name) for name in sorted(names)]

    def clean(self):
        data = super().clean()
        country, city = data.get("country"), data.get("city")
        if country and city and city.country != country:
            self.add_error("city", f"{city} is not in {country}.")

    def save(self):
        order = super().save()
        order.tags.set([Tag.objects.get_or_create(name=name.strip())[0] for name in self.cleaned_data["tags"]])
        return order


LineFormSet = forms.inlineformset_factory(
    Order,
    Line,
    fields=["product", "quantity"],
    extra=0,
    min_num=1,
    max_num=20,
    validate_min=True,
    validate_max=True,
)
