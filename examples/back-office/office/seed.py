"""Made-up data, the same at every start: 5,000 customers and 500 orders."""

from datetime import date, timedelta
from itertools import product

from django.db import transaction

from .models import City, Country, Customer, Line, Order, Product, Tag

CITIES = {
    "Faroe Islands": ["Klaksvík", "Tórshavn"],
    "Iceland": ["Akureyri", "Reykjavík", "Seyðisfjörður"],
    "Norway": ["Bergen", "Stavanger", "Tromsø"],
    "Scotland": ["Kirkwall", "Lerwick", "Oban"],
}
PRODUCTS = ["Anchor", "Buoy", "Compass", "Fender", "Lantern", "Oar", "Rope", "Sail", "Shackle", "Tarpaulin"]
CUSTOMER_WORDS = [
    "Amber Black Blue Bright Cold Far Golden Green Grey High Little Lone Low North Old Red Salt Silver South West",
    "Auk Bay Cliff Cove Crab Dune Eider Firth Gannet Gull Haven Heron Isle Kelp Ness Otter Puffin Reef Seal Shoal "
    "Sound Stack Tern Tide Whale",
    "Boatyard Chandlers Charters Divers Ferries Fisheries Marina Pilots Sailmakers Towage",
]


def create(model, names):
    model.objects.bulk_create(model(name=name) for name in names)
    return list(model.objects.order_by("pk"))


@transaction.atomic
def seed():
    if Customer.objects.exists():
        return
    customers = create(Customer, map(" ".join, product(*map(str.split, CUSTOMER_WORDS))))
    products = create(Product, PRODUCTS)
    create(Tag, ["fragile", "gift", "urgent"])
    cities = [
        City.objects.create(name=name, country=country)
        for country in create(Country, CITIES)
        for name in CITIES[country.name]
    ]
    numbers = range(1, 501)
    Order.objects.bulk_create(
        Order(
            pk=number,
            reference=f"A-{number}",
            status=Order.STATUSES[number % 3][0],
            customer=customers[number * 997 % len(customers)],
            city=cities[number % len(cities)],
            country=cities[number % len(cities)].country,
            due=date(2027, 1, 4) + timedelta(days=number // 3),
        )
        for number in numbers
    )
    Line.objects.bulk_create(
        Line(order_id=number, product=products[(number + place) % len(products)], quantity=1 + number * place % 7)
        for number in numbers
        for place in (1, 2)
    )
