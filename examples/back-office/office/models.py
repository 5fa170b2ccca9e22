from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models


class Named(models.Model):
    name = models.CharField(max_length=80, unique=True)

    class Meta:
        abstract = True
        ordering = ["name"]

    def __str__(self):
        return self.name


class Customer(Named):
    pass


class Tag(Named):
    pass


class Product(Named):
    pass


class Country(Named):
    pass


class City(Named):
    country = models.ForeignKey(Country, models.CASCADE)


class Order(models.Model):
    STATUSES = [("open", "Open"), ("packed", "Packed"), ("shipped", "Shipped")]

    reference = models.CharField(max_length=20, unique=True)
    status = models.CharField(max_length=10, choices=STATUSES, default="open")
    customer = models.ForeignKey(Customer, models.PROTECT)
    tags = models.ManyToManyField(Tag, blank=True)
    country = models.ForeignKey(Country, models.PROTECT)
    city = models.ForeignKey(City, models.PROTECT)
    due = models.DateField("delivery date")
    document = models.FileField("customs form", blank=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self):
        return self.reference


class Line(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    product = models.ForeignKey(Product, models.PROTECT)
    quantity = models.IntegerField(validators=[MinValueValidator(1), MaxValueValidator(999)])
