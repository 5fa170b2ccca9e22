from django.urls import path

from . import views

urlpatterns = [
    path("", views.order_list, name="orders"),
    path("orders/new/", views.edit, name="new"),
    path("orders/<int:pk>/", views.edit, name="edit"),
    path("orders/<int:pk>/quick/", views.quick_edit, name="quick-edit"),
    path("orders/<int:pk>/delete/", views.delete, name="delete"),
    path("customers/", views.customers, name="customers"),
    path("cities/", views.cities, name="cities"),
    path("sales/", views.sales, name="sales"),
    path("sales/<by>/", views.sales, name="sales"),
]
