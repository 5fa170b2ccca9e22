"""The server's half of <sk-select>: a widget for a searched foreign key, and a field for tags."""

from django import forms

from .models import Tag


class ChosenOnlySelect(forms.Select):
    """Prints the empty option and the chosen one, where Django's own would print the whole table."""

    def optgroups(self, name, value, attrs=None):
        # After a failed submit, the value is whatever was posted.
        keys = [key for key in value if key.isdecimal() and len(key) < 19]
        chosen = self.choices.queryset.filter(pk__in=keys)
        few = forms.Select(choices=[("", ""), *((row.pk, str(row)) for row in chosen)])
        return few.optgroups(name, value, attrs)


class TagsField(forms.MultipleChoiceField):
    """Takes the names of tags, whether or not they exist yet."""

    def valid_value(self, value):
        return 0 < len(value.strip()) <= Tag._meta.get_field("name").max_length
