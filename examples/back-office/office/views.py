from django.contrib import messages
from django.db import transaction
from django.db.models import Sum
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from .forms import LineFormSet, OrderForm, QuickEditForm
from .models import City, Customer, Line, Order

PAGE_SIZE = 30
REPORTS = {"product": "product__name", "country": "order__country__name", "status": "order__status"}


def order_list(request):
    return render(request, "orders/list.html", {"orders": Order.objects.select_related("customer", "city")})


def quick_edit(request, pk):
    order = get_object_or_404(Order, pk=pk)
    title = f"Edit order {order}"
    form = QuickEditForm(request.POST or None, instance=order)
    if not form.is_valid():
        return render(request, "orders/quick_edit.html", {"form": form, "title": title})
    form.save()
    messages.success(request, f"Order {order} was saved.")
    return render(request, "orders/saved.html", {"order": order})


def delete(request, pk):
    order = get_object_or_404(Order, pk=pk)
    if request.method != "POST":
        return render(request, "orders/confirm_delete.html", {"order": order})
    if order.status == "shipped":
        messages.error(request, f"Order {order} has shipped, so it cannot be deleted.")
        return render(request, "orders/saved.html", {"order": order})
    order.delete()
    messages.success(request, f"Order {order} was deleted.")
    return render(request, "orders/deleted.html", {"pk": pk})


def edit(request, pk=None):
    order = get_object_or_404(Order, pk=pk) if pk else Order()
    title = f"Order {order}" if pk else "New order"
    form = OrderForm(request.POST or None, request.FILES or None, instance=order)
    lines = LineFormSet(request.POST or None, instance=order)
    if form.is_valid() and lines.is_valid():
        with transaction.atomic():
            form.save()
            lines.save()
        messages.success(request, f"Order {order} was saved.")
        return leave_for(request, "orders")
    template = "orders/form.html" if "HX-Request" in request.headers else "orders/edit.html"
    return render(request, template, {"form": form, "lines": lines, "title": title})


def leave_for(request, name):
    """htmx would follow a plain redirect by itself, and put the next page in the form's place."""
    if "HX-Request" in request.headers:
        return HttpResponse(headers={"HX-Redirect": reverse(name)})
    return redirect(name)


def number(request, name):
    text = request.GET.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def search(request, rows):
    for word in request.GET.get("q", "").split():
        rows = rows.filter(name__icontains=word)
    start = max(number(request, "page") - 1, 0) * PAGE_SIZE
    found = list(rows[start : start + PAGE_SIZE + 1])
    results = [{"id": row.pk, "text": str(row)} for row in found[:PAGE_SIZE]]
    return JsonResponse({"results": results, "pagination": {"more": len(found) > PAGE_SIZE}})


def customers(request):
    return search(request, Customer.objects.all())


def cities(request):
    return search(request, City.objects.filter(country=number(request, "country")))


def sales(request, by="product"):
    if by not in REPORTS:
        raise Http404
    totals = Line.objects.values_list(REPORTS[by]).annotate(Sum("quantity")).order_by(REPORTS[by])
    template = "sales_table.html" if "HX-Request" in request.headers else "sales.html"
    return render(request, template, {"reports": REPORTS, "by": by, "totals": totals})
